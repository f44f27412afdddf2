package dev.dualcam.format.sound.codec;

import java.nio.ByteBuffer;
import java.util.Optional;

/** The four bytes that start a frame of MPEG audio, layer III (ISO 11172-3 and 13818-3). */
record Mp3Header(int rateHz, boolean mono, int frameBytes) {
    static final int BYTES = 4;

    private static final int SYNC = 0x7FF;
    private static final int LAYER_III = 1;
    private static final int MONO_MODE = 3;
    private static final int[] MPEG_1_RATES_HZ = {44_100, 48_000, 32_000};
    private static final int LOWEST_MPEG_1_RATE_HZ = 32_000;

    /** By the version field: MPEG 2.5, reserved, MPEG 2, MPEG 1. */
    private static final int[] RATE_DIVISORS = {4, 0, 2, 1};

    private static final int[] MPEG_1_KILOBITS = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    private static final int[] MPEG_2_KILOBITS = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};

    static Optional<Mp3Header> at(ByteBuffer bytes, int position) {
        if (position + BYTES > bytes.limit()) {
            return Optional.empty();
        }
        int word = bytes.getInt(position);
        int divisor = RATE_DIVISORS[field(word, 19, 2)];
        int rateIndex = field(word, 10, 2);
        int kilobits = (divisor == 1 ? MPEG_1_KILOBITS : MPEG_2_KILOBITS)[field(word, 12, 4)];
        boolean layerThree = field(word, 21, 11) == SYNC && field(word, 17, 2) == LAYER_III;
        if (!layerThree || divisor == 0 || rateIndex >= MPEG_1_RATES_HZ.length || kilobits == 0) {
            return Optional.empty();
        }
        int rateHz = MPEG_1_RATES_HZ[rateIndex] / divisor;
        int frameBytes = samplesAt(rateHz) / Byte.SIZE * kilobits * 1000 / rateHz + field(word, 9, 1);
        return Optional.of(new Mp3Header(rateHz, field(word, 6, 2) == MONO_MODE, frameBytes));
    }

    int samples() {
        return samplesAt(rateHz);
    }

    /** Where the side information ends, and an encoder's Xing or Info tag starts. */
    int tagOffset() {
        if (rateHz >= LOWEST_MPEG_1_RATE_HZ) {
            return BYTES + (mono ? 17 : 32);
        }
        return BYTES + (mono ? 9 : 17);
    }

    boolean sameStreamAs(Mp3Header other) {
        return rateHz == other.rateHz && mono == other.mono;
    }

    private static int samplesAt(int rateHz) {
        return rateHz >= LOWEST_MPEG_1_RATE_HZ ? 1152 : 576;
    }

    private static int field(int word, int lowestBit, int bits) {
        return (word >>> lowestBit) & ((1 << bits) - 1);
    }
}
