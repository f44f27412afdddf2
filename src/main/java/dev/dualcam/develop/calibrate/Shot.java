package dev.dualcam.develop.calibrate;

import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.profile.ColumnStripes;
import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.StuckPixels;
import dev.dualcam.develop.sensor.DefectRepair;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A frame that is being measured, and what a profile says of frames of its size. */
record Shot(RawFrame frame) {
    /** The source of a part to which several steps add. */
    static final String ANY_PICTURES = "Pictures taken to calibrate";

    private static final int SHORTEST_SIDE = 64;

    /** Any value that varies over the frame. */
    interface Values {
        double at(int x, int y);
    }

    static Shot of(RawFrame frame) throws UnusablePictureException {
        if (Math.min(frame.width(), frame.height()) < SHORTEST_SIDE) {
            throw new UnusablePictureException(
                    UnusablePictureException.Reason.TOO_SMALL,
                    "The picture is too small to measure: it needs " + SHORTEST_SIDE + " pixels a side.");
        }
        return new Shot(frame);
    }

    int width() {
        return frame.width();
    }

    int height() {
        return frame.height();
    }

    int pixels() {
        return frame.codes().length;
    }

    /** The share of the pixels whose code is in a range. */
    double shareOf(int lowestCode, int highestCode) {
        int count = 0;
        for (byte code : frame.codes()) {
            count += (code & 0xFF) >= lowestCode && (code & 0xFF) <= highestCode ? 1 : 0;
        }
        return (double) count / pixels();
    }

    /**
     * The standard deviation of values about zero, from the size that nine in ten stay within. A few wild ones do not
     * move that, and whole codes blur it less than they do the median.
     */
    double deviation(Values values) {
        double[] sizes = new double[Math.min(pixels(), 50_000)];
        for (int sample = 0; sample < sizes.length; sample++) {
            // A large prime stride reaches every colour and every part of the frame.
            int at = (int) (sample * 1_000_003L % pixels());
            sizes[sample] = Math.abs(values.at(at % width(), at / width()));
        }
        Arrays.sort(sizes);
        return sizes[sizes.length * 9 / 10] / 1.645;
    }

    List<Integer> stuckPixels(SensorProfile profile) {
        return profile.stuckPixels().value().stream()
                .filter(stuck -> hasSize(stuck.width(), stuck.height()))
                .flatMap(stuck -> stuck.positions().stream())
                .toList();
    }

    Measurement.Figure stuckPixelsFigure(SensorProfile before, SensorProfile after) {
        return Measurement.Figure.of(
                Measurement.Quantity.STUCK_PIXELS,
                before,
                after,
                profile -> stuckPixels(profile).size());
    }

    Optional<ColumnStripes> stripes(SensorProfile profile) {
        return profile.stripes().value().stream()
                .filter(stripes -> hasSize(stripes.width(), stripes.height()))
                .findFirst();
    }

    /** Adds to those that are known, since the dark shows some stuck pixels and the light others. */
    SensorProfile withStuckPixels(SensorProfile profile, List<Integer> found) {
        StuckPixels all = new StuckPixels(
                width(),
                height(),
                Stream.concat(stuckPixels(profile).stream(), found.stream()).toList());
        return profile.withStuckPixels(
                replace(profile.stuckPixels(), old -> hasSize(old.width(), old.height()), all, ANY_PICTURES));
    }

    SensorProfile withStripes(SensorProfile profile, List<Double> offsets, List<Double> gainErrors, String source) {
        ColumnStripes stripes = new ColumnStripes(width(), height(), offsets, gainErrors);
        return profile.withStripes(
                replace(profile.stripes(), old -> hasSize(old.width(), old.height()), stripes, source));
    }

    /** The same frame without the stuck pixels that a profile knows. */
    Shot repaired(SensorProfile profile) {
        RawFrame copy = frame.copy();
        stuckPixels(profile).forEach(at -> DefectRepair.repair(copy, at % width(), at / width()));
        return new Shot(copy);
    }

    /** Shows values in grey, with 0 in the middle and {@code range} at white. */
    Picture inGrey(Values values, double range) {
        int[] pixels = new int[pixels()];
        Arrays.setAll(pixels, at -> {
            int grey = (int) Math.max(0, Math.min(255, 128 + 127 * values.at(at % width(), at / width()) / range));
            return Picture.pack(grey, grey, grey);
        });
        return new Picture(width(), height(), pixels);
    }

    private boolean hasSize(int otherWidth, int otherHeight) {
        return otherWidth == width() && otherHeight == height();
    }

    private static <T> Fact<List<T>> replace(Fact<List<T>> sizes, Predicate<T> sameSize, T measured, String source) {
        return Fact.measured(
                Stream.concat(sizes.value().stream().filter(sameSize.negate()), Stream.of(measured))
                        .toList(),
                source);
    }
}
