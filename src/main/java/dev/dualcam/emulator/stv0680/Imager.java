package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * The sensor and its exposure control. The documents give no units, so these are guesses: brightness goes with the
 * coarse exposure, and each step of gain adds a sixteenth.
 */
final class Imager {
    private static final int DAYLIGHT_LINES = 150;
    private static final int LONGEST_AUTOMATIC_LINES = 300;
    private static final int CLOCKS_PER_LINE = 512;
    private static final double GAIN_STEPS_PER_UNIT = 16;
    private static final int HIGHEST_AUTOMATIC_GAIN = 112;
    private static final int HIGHEST_LIMITED_GAIN = 16;
    /** Below this share of the right exposure, a still is refused. */
    private static final double DIMMEST_USABLE = 0.25;

    private static final byte PADDING_JUNK = (byte) 0xA5;

    private final Stv0680Spec spec;
    private final Map<StillFormat, Sensor> sensors = new EnumMap<>(StillFormat.class);
    private ExposureMode mode = ExposureMode.AUTOMATIC;
    private double ambientLight = 1;
    private int coarse = DAYLIGHT_LINES;
    private int fine;
    private int gain;
    private int clockDivider;
    private long frames;

    Imager(Stv0680Spec spec) {
        this.spec = spec;
    }

    ExposureMode mode() {
        return mode;
    }

    void reset() {
        mode = ExposureMode.AUTOMATIC;
        clockDivider = 0;
    }

    void setAmbientLight(double shareOfDaylight) {
        ambientLight = shareOfDaylight;
    }

    /** Obeys an exposure command. Which of its words is which is unpublished; the header's order is assumed. */
    void configure(Opcode opcode, Request request) {
        switch (opcode) {
            case SET_AEC_MODE -> mode = ExposureMode.withCode(request.p1());
            case SET_CLKDIV -> clockDivider = request.p1();
            case SET_GAIN -> gain = request.p1();
            case SET_EXPOSURE -> {
                fine = request.word();
                coarse = request.data().getChar(0);
            }
            case SET_GAIN_AND_EXP -> {
                gain = request.p1();
                fine = request.data().getChar(0);
                coarse = request.data().getChar(2);
            }
            default -> throw new IllegalArgumentException(opcode + " is not about exposure");
        }
    }

    /** Whether exposure control, where it is in charge, has run out of range. */
    boolean isTooDark() {
        adjust();
        return mode != ExposureMode.MANUAL && light() * gainFactor() < DIMMEST_USABLE;
    }

    Entry capture(StillFormat format, double seconds, int flags) {
        adjust();
        EntryHeader geometry = spec.header(format, Exposure.UNKNOWN, flags);
        int width = geometry.width();
        int height = geometry.height();
        Sensor sensor = sensors.computeIfAbsent(format, unused -> new Sensor(spec.sensor(), width, height));
        RawFrame frame = sensor.capture(
                spec.scene().view(seconds, width, height), spec.scene().lamp(seconds), light(), gainFactor(), frames++);
        byte[] sent = WireOrder.shuffle(frame);
        if (spec.has(Quirk.DIRTY_PADDING)) {
            Arrays.fill(sent, width * height, sent.length, PADDING_JUNK);
        }
        Exposure exposure = new Exposure(fine, coarse, gain, clockDivider, mean(frame.codes()));
        return new Entry(spec.header(format, exposure, flags), sent);
    }

    /** Exposure is lengthened first, as gain brings noise. */
    private void adjust() {
        if (mode == ExposureMode.MANUAL) {
            return;
        }
        double wantedLines = DAYLIGHT_LINES / ambientLight / (clockDivider + 1);
        if (mode != ExposureMode.FIXED_GAIN) {
            int highest = mode == ExposureMode.LIMITED_GAIN ? HIGHEST_LIMITED_GAIN : HIGHEST_AUTOMATIC_GAIN;
            double steps = Math.ceil((wantedLines / LONGEST_AUTOMATIC_LINES - 1) * GAIN_STEPS_PER_UNIT);
            gain = (int) Math.max(0, Math.min(highest, steps));
        }
        double lines = Math.min(LONGEST_AUTOMATIC_LINES, wantedLines / gainFactor());
        coarse = (int) lines;
        fine = (int) ((lines - coarse) * CLOCKS_PER_LINE);
    }

    private double light() {
        double lines = coarse + Math.min(1, (double) fine / CLOCKS_PER_LINE);
        return ambientLight * lines * (clockDivider + 1) / DAYLIGHT_LINES;
    }

    private double gainFactor() {
        return 1 + gain / GAIN_STEPS_PER_UNIT;
    }

    private static int mean(byte[] codes) {
        long sum = 0;
        for (byte code : codes) {
            sum += code & 0xFF;
        }
        return (int) (sum / codes.length);
    }
}
