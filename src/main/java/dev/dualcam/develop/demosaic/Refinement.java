package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Rgb;

/**
 * Estimates each missing sample once more from its four nearest neighbours, which now have all three colours. That
 * removes false colour, but it blurs true colour edges, so it is applied only as far as the colour is smooth.
 */
final class Refinement {
    private final int width;
    private final int height;
    private final float[] green;
    private final float[] colourfulness;
    private final float[] acrossWeight;
    private final float[] downWeight;

    private Refinement(GreenInterpolation guide) {
        width = guide.green().width();
        height = guide.green().height();
        green = guide.green().values();
        colourfulness = guide.colourfulness();
        acrossWeight = guide.acrossWeight();
        downWeight = guide.downWeight();
    }

    static void apply(Rgb picture, GreenInterpolation guide) {
        Refinement refinement = new Refinement(guide);
        float[] red = picture.red().values();
        float[] blue = picture.blue().values();
        for (int y = 1; y < refinement.height - 1; y++) {
            boolean redRow = y % 2 == 0;
            refinement.refineGreen(y, redRow ? red : blue, redRow ? blue : red);
        }
        // The opposite colour's pixels have only green neighbours, and the reverse, so each pass can work in place.
        for (int y = 1; y < refinement.height - 1; y++) {
            refinement.refineColour(y, 1 - y % 2, y % 2 == 0 ? blue : red);
        }
        for (int y = 1; y < refinement.height - 1; y++) {
            refinement.refineColour(y, y % 2, red);
            refinement.refineColour(y, y % 2, blue);
        }
    }

    private void refineGreen(int y, float[] known, float[] opposite) {
        for (int at = y * width + 1 - (y & 1), end = (y + 1) * width; at < end; at += 2) {
            float change = -correction(known, at);
            green[at] += change;
            opposite[at] += change;
        }
    }

    private void refineColour(int y, int firstX, float[] colour) {
        for (int at = y * width + firstX, end = (y + 1) * width; at < end; at += 2) {
            colour[at] += correction(colour, at);
        }
    }

    /** What the difference between a colour and green should change by, to agree with the neighbours. */
    private float correction(float[] colour, int at) {
        float left = acrossWeight[at - 1];
        float right = acrossWeight[at + 1];
        float above = downWeight[at - width];
        float below = downWeight[at + width];
        float sum = left * (colour[at - 1] - green[at - 1])
                + right * (colour[at + 1] - green[at + 1])
                + above * (colour[at - width] - green[at - width])
                + below * (colour[at + width] - green[at + width]);
        return (1 - colourfulness[at]) * (sum / (left + right + above + below) - colour[at] + green[at]);
    }
}
