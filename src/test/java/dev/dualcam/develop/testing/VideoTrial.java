package dev.dualcam.develop.testing;

import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.LiveDeveloper;
import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.develop.sensor.LiveStripes;
import dev.dualcam.develop.sensor.SensorHistory;
import dev.dualcam.develop.sensor.Stripes;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Films a scene through a noisy, striped sensor and through a flawless one, and compares the two live pictures. */
public final class VideoTrial {
    public static final int WIDTH = 356;
    public static final int HEIGHT = 292;
    /** Variance 3 + 0.08 x signal, and column offsets of 1.2 codes. */
    public static final SensorTraits.Noise NOISY = new SensorTraits.Noise(Math.sqrt(3), 0.08, 1.2);

    private static final int SETTLING_FRAMES = 30;
    private static final int MEASURED_FRAMES = 16;
    private static final int PAN_ROOM = 64;
    private static final Region CARD = new Region(60, 100, 48, 80);

    /**
     * What a trial measured.
     *
     * @param grain each output value's deviation over time, beyond the flawless video's own changes
     * @param stripes the deviation of the columns' mean errors from those of the columns around them
     */
    public record Score(double grain, double decibels, double stripes) {}

    private final Picture wide;
    private final Sensor flawed;
    private final Sensor flawless;

    public VideoTrial(Picture photograph, long seed) {
        wide = Quality.scene(photograph, WIDTH + PAN_ROOM, HEIGHT);
        SensorTraits traits = SensorTraits.typical(seed).with(SensorTraits.Defects.NONE);
        flawed = new Sensor(traits.with(NOISY), WIDTH, HEIGHT);
        flawless = new Sensor(traits.with(SensorTraits.Noise.NONE), WIDTH, HEIGHT);
    }

    /** The live pipeline as it is. */
    public static Function<RawFrame, Picture> cleaned() {
        return new LiveDeveloper()::develop;
    }

    /** With no noise reduction, which is also how the flawless video is developed. */
    public static Function<RawFrame, Picture> plain() {
        LiveDeveloper developer = new LiveDeveloper();
        developer.setSettings(DevelopSettings.DEFAULT.with(Adjustment.NOISE_REDUCTION_PERCENT, 0));
        return developer::develop;
    }

    public RawFrame frame(int number, double pixelsPerFrame) {
        return flawed.capture(view(number * pixelsPerFrame), 1, 1, number);
    }

    public Score pan(double pixelsPerFrame, Function<RawFrame, Picture> developer) {
        Function<RawFrame, Picture> reference = plain();
        double[] sums = {};
        double squares = 0;
        int width = 0;
        for (int number = 0; number < SETTLING_FRAMES + MEASURED_FRAMES; number++) {
            Picture view = view(number * pixelsPerFrame);
            Picture shown = developer.apply(flawed.capture(view, 1, 1, number));
            Picture wanted = reference.apply(flawless.capture(view, 1, 1, number));
            width = shown.width();
            sums = number == 0 ? new double[3 * shown.pixels().length] : sums;
            for (int at = 0; number >= SETTLING_FRAMES && at < sums.length; at++) {
                int shift = 8 * (at % 3);
                int error = ((shown.pixels()[at / 3] >> shift) & 0xFF) - ((wanted.pixels()[at / 3] >> shift) & 0xFF);
                sums[at] += error;
                squares += error * error;
            }
        }
        double steady = Arrays.stream(sums).map(sum -> sum * sum).sum() / MEASURED_FRAMES;
        return new Score(
                Math.sqrt((squares - steady) / sums.length / (MEASURED_FRAMES - 1)),
                10 * Math.log10(255.0 * 255 * sums.length * MEASURED_FRAMES / squares),
                stripes(sums, width));
    }

    /**
     * The share of a card that is left in the frame after it has gone, measured against video that never had it.
     *
     * @param reflectance the card's display values, as a share of those of the scene behind it
     */
    public double trail(double reflectance) {
        Picture scene = view(0);
        Picture carded = scene.copy();
        for (int y = CARD.y(); y < CARD.y() + CARD.height(); y++) {
            for (int x = CARD.x(); x < CARD.x() + CARD.width(); x++) {
                int column = x;
                int row = y;
                IntUnaryOperator dim = channel -> (int) (reflectance * Quality.channel(scene, column, row, channel));
                carded.pixels()[y * WIDTH + x] = Picture.pack(dim.applyAsInt(0), dim.applyAsInt(1), dim.applyAsInt(2));
            }
        }
        // Both are locked on the same first frame, so that they differ by the trail alone.
        LiveDeveloper visited = new LiveDeveloper();
        LiveDeveloper untouched = new LiveDeveloper();
        visited.setLocked(true);
        untouched.setLocked(true);
        double[] darker = new double[SETTLING_FRAMES + 1];
        for (int number = 0; number < darker.length; number++) {
            boolean there = number > 0 && number < SETTLING_FRAMES;
            darker[number] = level(untouched.develop(flawed.capture(scene, 1, 1, number)))
                    - level(visited.develop(flawed.capture(there ? carded : scene, 1, 1, number)));
        }
        return darker[SETTLING_FRAMES] / darker[SETTLING_FRAMES - 1];
    }

    /** The columns' true offsets, less those that were learnt, as a share of the true ones. */
    public double stripesLeft() {
        RawFrame first = frame(0, 0);
        LiveStripes learner =
                new LiveStripes(first, new SensorHistory(WIDTH, SensorProfile.DEFAULT.flaws(WIDTH, HEIGHT)));
        for (int number = 1; number < SETTLING_FRAMES; number++) {
            learner.follow(frame(number, 0));
        }
        Stripes learnt = learner.follow(first);
        Picture scene = view(0);
        RawFrame dark = flawed.capture(scene, 0, 1, 0);
        double before = 0;
        double after = 0;
        for (int x = 0; x < WIDTH; x++) {
            int column = x;
            double offset = IntStream.range(0, HEIGHT)
                    .map(y -> dark.code(column, y) - Sensor.BLACK_CODE)
                    .average()
                    .orElseThrow();
            int level = (int) IntStream.range(0, HEIGHT)
                    .map(y -> first.code(column, y))
                    .average()
                    .orElseThrow();
            before += offset * offset;
            after += Math.pow(offset + learnt.correct(level, x) - level, 2);
        }
        return Math.sqrt(after / before);
    }

    private static double level(Picture picture) {
        return Arrays.stream(Pictures.crop(picture, CARD).pixels())
                .map(Picture::green)
                .average()
                .orElseThrow();
    }

    private static double stripes(double[] sums, int width) {
        int rows = sums.length / (3 * width);
        double[] columns = new double[3 * width];
        for (int at = 0; at < sums.length; at++) {
            columns[at % columns.length] += sums[at] / (rows * MEASURED_FRAMES);
        }
        int reach = 8;
        return Math.sqrt(IntStream.range(3 * reach, 3 * (width - reach))
                .mapToDouble(at -> columns[at]
                        - IntStream.rangeClosed(-reach, reach)
                                .mapToDouble(step -> columns[at + 3 * step])
                                .average()
                                .orElseThrow())
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    private Picture view(double left) {
        int whole = (int) left;
        double part = left - whole;
        return Charts.of(WIDTH, HEIGHT, (x, y) -> {
            IntUnaryOperator between =
                    channel -> (int) Math.round((1 - part) * Quality.channel(wide, whole + x, y, channel)
                            + part * Quality.channel(wide, whole + x + 1, y, channel));
            return Picture.pack(between.applyAsInt(0), between.applyAsInt(1), between.applyAsInt(2));
        });
    }
}
