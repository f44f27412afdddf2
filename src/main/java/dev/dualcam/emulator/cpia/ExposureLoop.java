package dev.dualcam.emulator.cpia;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The sensor's rate and exposure. How the real automatic loop moves is unpublished; this one halves its error. */
final class ExposureLoop {
    private static final int LOAD = 1;
    private static final int AUTOMATIC = 2;
    private static final int FROZEN = 3;
    private static final int NORMAL_LINES = 185;
    private static final int NORMAL_LEVEL = 94;
    private static final int COMPENSATION_ZERO = 128;
    private static final double TOLERANCE = 0.04;
    private static final int[] NORMAL_COMPENSATION = {220, 214, 214, 230};
    private static final int BLUE = 3;
    private static final int LEVEL_REGISTER = 0x1E;
    private static final int BLUE_REGISTER = 0x04;
    private static final int GAIN_REGISTER = 0x09;
    private static final int COARSE_REGISTER = 0x08;

    private final int mostLines;
    private final int[] compensation = NORMAL_COMPENSATION.clone();
    private int divider = 1;
    private int baseRate = 30;
    private int mostGain;
    private int gain;
    private int fine;
    private int lines = NORMAL_LINES;
    private int flickerStep;
    private boolean automatic = true;
    private double exposed = 1;

    ExposureLoop(boolean earlyFirmware) {
        mostLines = earlyFirmware ? 255 : 302;
        mostGain = earlyFirmware ? 1 : 3;
    }

    double periodMillis() {
        return 1000.0 * (1 << divider) / baseRate;
    }

    void setRate(Request request) {
        divider = request.p1() & 3;
        baseRate = request.p2() == 0 ? 25 : 30;
    }

    void setAntiFlicker(Request request) {
        flickerStep = request.p1() == 0 ? 0 : request.p2();
    }

    void setExposure(Request request) {
        if (request.p1() != 0) {
            mostGain = Math.min(3, request.p1() - 1);
        }
        if (request.p2() == LOAD) {
            gain = Math.min(mostGain, request.dataByte(0));
            fine = request.dataByte(1);
            lines = Math.min(mostLines, request.dataByte(2) | request.dataByte(3) << Byte.SIZE);
            Arrays.setAll(compensation, channel -> request.dataByte(4 + channel));
        } else if (request.p2() == AUTOMATIC || request.p2() == FROZEN) {
            automatic = request.p2() == AUTOMATIC;
        }
    }

    int[] exposure() {
        return IntStream.concat(IntStream.of(gain, fine, lines & 0xFF, lines >> Byte.SIZE), IntStream.of(compensation))
                .toArray();
    }

    int lines() {
        return lines;
    }

    int register(int number) {
        return switch (number) {
            case LEVEL_REGISTER -> (int) Math.min(255, NORMAL_LEVEL * exposed);
            case BLUE_REGISTER -> compensation[BLUE] - COMPENSATION_ZERO;
            case GAIN_REGISTER -> gain;
            case COARSE_REGISTER -> lines & 0xFF;
            default -> 0;
        };
    }

    /** Exposes a frame in this much light, where 1 is ordinary, and returns how bright it is, where 1 is right. */
    double expose(double light) {
        double boost = Math.max(
                1, (compensation[BLUE] - COMPENSATION_ZERO) / (double) (NORMAL_COMPENSATION[BLUE] - COMPENSATION_ZERO));
        double perLine = light * boost * (1 << divider) / NORMAL_LINES;
        exposed = perLine * (lines << gain);
        if (automatic && Math.abs(exposed - 1) > TOLERANCE) {
            moveTo(Math.sqrt(Math.max(1, lines << gain) / perLine));
        }
        return exposed;
    }

    private void moveTo(double wantedLines) {
        gain = 0;
        while (wantedLines > mostLines << gain && gain < mostGain) {
            gain++;
        }
        lines = (int) Math.max(1, Math.min(mostLines, Math.round(wantedLines / (1 << gain))));
        if (flickerStep > 1 && lines >= flickerStep - 1) {
            long steps = Math.min((mostLines + 1) / flickerStep, Math.round((lines + 1.0) / flickerStep));
            lines = (int) steps * flickerStep - 1;
        }
    }
}
