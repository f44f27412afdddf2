package dev.dualcam.emulator.cpia;

import dev.dualcam.emulator.sensor.YCbCr;
import dev.dualcam.media.Picture;

/** Turns what the sensor sees into YUYV. The picture controls act plausibly; their true curves are unpublished. */
final class VideoProcessor {
    private static final int[] NEUTRAL_BALANCE = {32, 6, 92};
    private static final int BALANCE_OFFSET = 128;
    private static final int LOAD = 1;
    private static final int AUTOMATIC = 2;
    private static final int NEUTRAL_PERCENT = 50;
    private static final int NEUTRAL_CONTRAST = 48;
    private static final double GAMMA = 2.2;
    private static final int MIDDLE = 128;

    /** Samples are even, so that none can pass for a skip, and stop short of the bytes that end lines and frames. */
    private static final int HIGHEST_SAMPLE = 0xFC;

    private final int[][] curves = new int[3][256];
    private int[] balance = NEUTRAL_BALANCE;
    private int brightness = NEUTRAL_PERCENT;
    private int contrast = NEUTRAL_CONTRAST;
    private int saturation = NEUTRAL_PERCENT;

    void setPicture(Request request) {
        brightness = request.p1();
        contrast = request.p2();
        saturation = request.p3();
    }

    void setBalance(Request request) {
        if (request.p1() == LOAD) {
            balance = new int[] {request.p2(), request.p3(), request.p4()};
        } else if (request.p1() == AUTOMATIC) {
            balance = NEUTRAL_BALANCE;
        }
    }

    int[] balance() {
        return balance.clone();
    }

    /** Fills {@code yuyv} with the window's part of the view. */
    void process(Picture view, double exposed, Window window, byte[] yuyv) {
        makeCurves(exposed);
        int at = 0;
        for (int y = window.top(); y < window.top() + window.height(); y++) {
            for (int x = window.left(); x < window.left() + window.width(); x += 2) {
                int first = adjust(view.pixel(x, y));
                int second = adjust(view.pixel(x + 1, y));
                yuyv[at++] = sample(YCbCr.luma(first));
                yuyv[at++] = chroma(YCbCr.blueDifference(first, second));
                yuyv[at++] = sample(YCbCr.luma(second));
                yuyv[at++] = chroma(YCbCr.redDifference(first, second));
            }
        }
    }

    private void makeCurves(double exposed) {
        double slope = (double) (contrast + NEUTRAL_CONTRAST) / (2 * NEUTRAL_CONTRAST);
        for (int channel = 0; channel < curves.length; channel++) {
            double tint = (double) (balance[channel] + BALANCE_OFFSET) / (NEUTRAL_BALANCE[channel] + BALANCE_OFFSET);
            double gain = Math.pow(exposed * tint, 1 / GAMMA);
            for (int value = 0; value < curves[channel].length; value++) {
                double out = MIDDLE + (value * gain - MIDDLE) * slope + 2 * (brightness - NEUTRAL_PERCENT);
                curves[channel][value] = (int) Math.max(0, Math.min(255, Math.round(out)));
            }
        }
    }

    private int adjust(int pixel) {
        return Picture.pack(
                curves[0][Picture.red(pixel)], curves[1][Picture.green(pixel)], curves[2][Picture.blue(pixel)]);
    }

    private byte chroma(float difference) {
        return sample(YCbCr.NEUTRAL + difference * saturation / NEUTRAL_PERCENT);
    }

    /** The nearest even value. */
    private static byte sample(float value) {
        return (byte) (Math.max(0, Math.min(HIGHEST_SAMPLE, (int) value + 1)) & ~1);
    }
}
