package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.sensor.Codes;
import dev.dualcam.media.RawFrame;

/**
 * Keeps burnt highlights neutral. A full pixel had at least as much light as it reports, so it is raised to the level
 * of the other colours around it; left alone, white balance would turn a white sky pink.
 */
final class Highlights {
    private Highlights() {}

    /** Changes {@code light}, the balanced mosaic of the frame. */
    static void neutralise(RawFrame frame, Plane light) {
        byte[] codes = frame.codes();
        float[] values = light.values();
        float[] before = null;
        for (int at = 0; at < codes.length; at++) {
            if ((codes[at] & 0xFF) >= Codes.CLIPPED) {
                before = before == null ? values.clone() : before;
                values[at] = Math.max(values[at], level(frame, before, at % frame.width(), at / frame.width()));
            }
        }
    }

    /** The mean of the neighbours of other colours; or, if they are all full too, the brightest, and at least white. */
    private static float level(RawFrame frame, float[] light, int x, int y) {
        float sum = 0;
        float brightest = 1;
        int count = 0;
        boolean allFull = true;
        for (int down = -1; down <= 1; down++) {
            for (int across = -1; across <= 1; across++) {
                if (Bayer.channel(x + across, y + down) != Bayer.channel(x, y)) {
                    int at = Plane.mirror(y + down, frame.height()) * frame.width()
                            + Plane.mirror(x + across, frame.width());
                    sum += light[at];
                    count++;
                    brightest = Math.max(brightest, light[at]);
                    allFull &= (frame.codes()[at] & 0xFF) >= Codes.CLIPPED;
                }
            }
        }
        return allFull ? brightest : sum / count;
    }
}
