package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.Optional;

/** White balance from a spot that the user says is grey. */
public final class GreyPicker {
    private static final int RADIUS = 3;
    private static final float DARKEST_SIGNAL = 4;

    private GreyPicker() {}

    /**
     * Returns nothing where the spot is too dark or burnt out to tell, or the frame has no colour.
     *
     * @param shown a point of the picture as these settings develop it
     */
    public static Optional<WhiteBalance> pick(
            RawFrame frame, DevelopSettings settings, Geometry.Point shown, SensorEvidence evidence) {
        Diagnosis diagnosis = evidence.diagnose(frame, Exposure.UNKNOWN);
        Region kept = Region.kept(frame, settings.look());
        Geometry.Point point = settings.geometry().source(shown, kept.width(), kept.height());
        int centreX = kept.x() + (int) (point.x() * kept.width());
        int centreY = kept.y() + (int) (point.y() * kept.height());
        double[] signal = new double[Bayer.CHANNELS];
        int[] counts = new int[Bayer.CHANNELS];
        for (int y = centreY - RADIUS; y <= centreY + RADIUS; y++) {
            for (int x = centreX - RADIUS; x <= centreX + RADIUS; x++) {
                int code = diagnosis.repaired().code(Plane.mirror(x, frame.width()), Plane.mirror(y, frame.height()));
                if (code >= Codes.CLIPPED) {
                    return Optional.empty();
                }
                signal[Bayer.channel(x, y)] += code - diagnosis.blackCode();
                counts[Bayer.channel(x, y)]++;
            }
        }
        Arrays.setAll(signal, channel -> signal[channel] / counts[channel]);
        if (frame.monochrome() || Arrays.stream(signal).anyMatch(mean -> mean < DARKEST_SIGNAL)) {
            return Optional.empty();
        }
        return Optional.of(
                WhiteBalance.custom(signal[Bayer.GREEN] / signal[Bayer.RED], signal[Bayer.GREEN] / signal[Bayer.BLUE]));
    }
}
