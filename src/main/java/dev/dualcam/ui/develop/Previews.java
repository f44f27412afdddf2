package dev.dualcam.ui.develop;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.GreyPicker;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Develops one frame again and again. It keeps the last picture, so that a change of geometry alone is quick. */
final class Previews {
    private record Developed(DevelopSettings settings, Picture picture) {}

    private final Frame frame;
    private final Exposure exposure;
    private final SensorEvidence evidence;
    private volatile @Nullable Developed last;

    Previews(Frame frame, Exposure exposure, SensorEvidence evidence) {
        this.frame = frame;
        this.exposure = exposure;
        this.evidence = evidence;
    }

    Previews with(SensorEvidence learnt) {
        return new Previews(frame, exposure, learnt);
    }

    Picture develop(DevelopSettings settings) {
        DevelopSettings upright = settings.withGeometry(Geometry.UNCHANGED);
        Developed developed = last;
        if (developed == null || !developed.settings().equals(upright)) {
            developed = new Developed(upright, new PictureRenderer(evidence).develop(frame, exposure, upright));
            last = developed;
        }
        return settings.geometry().apply(developed.picture());
    }

    Optional<WhiteBalance> pickGrey(DevelopSettings settings, Geometry.Point point) {
        return frame instanceof RawFrame raw ? GreyPicker.pick(raw, settings, point, evidence) : Optional.empty();
    }

    CropFrame cropFrame(DevelopSettings settings) {
        Region whole = frame instanceof RawFrame raw
                ? Region.kept(raw, settings.look())
                : new Region(0, 0, frame.width(), frame.height());
        Geometry geometry = settings.geometry();
        return geometry.quarterTurns() % 2 == 0
                ? CropFrame.of(geometry.shownCrop(), whole.width(), whole.height())
                : CropFrame.of(geometry.shownCrop(), whole.height(), whole.width());
    }
}
