package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.util.Arrays;

/** One frame of FLAC (RFC 9639, section 9). All arithmetic has 64 bits, which the widest predictor needs. */
final class FlacFrame {
    static final int SYNC = 0x7FFC;

    private static final int LEFT_SIDE = 8;
    private static final int SIDE_RIGHT = 9;
    private static final int MID_SIDE = 10;
    private static final int FIRST_FIXED_TYPE = 8;
    private static final int FIRST_LINEAR_TYPE = 32;
    private static final long[][] FIXED_PREDICTORS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private final SoundInput file;
    private final int bits;
    private final long[][] samples;
    private int length;
    private long firstSample;

    FlacFrame(SoundInput file, int channels, int bits) {
        this.file = file;
        this.bits = bits;
        this.samples = new long[channels][0];
    }

    int length() {
        return length;
    }

    /** Too low for the last frame of a stream with one block size, which is numbered in blocks. */
    long firstSample() {
        return firstSample;
    }

    long sample(int channel, int index) {
        return samples[channel][index];
    }

    void read(Bits in) throws IOException {
        in.resetChecksums();
        int layout = readHeader(in);
        int sideChannel = layout < LEFT_SIDE ? -1 : layout == SIDE_RIGHT ? 0 : 1;
        for (int channel = 0; channel < samples.length; channel++) {
            if (samples[channel].length < length) {
                samples[channel] = new long[length];
            }
            readSubframe(in, samples[channel], channel == sideChannel ? bits + 1 : bits);
        }
        in.alignToByte();
        in.skip(16);
        check(in.crc16() == 0);
        if (layout >= LEFT_SIDE) {
            restoreStereo(layout, samples[0], samples[1]);
        }
    }

    /** Returns the channel layout. The rate and depth are those of the stream, so they are passed over. */
    private int readHeader(Bits in) throws IOException {
        check(in.read(15) == SYNC);
        boolean numberedInSamples = in.readFlag();
        int lengthCode = in.read(4);
        int rateCode = in.read(4);
        int layout = in.read(4);
        in.skip(4);
        long number = readNumber(in);
        length = switch (lengthCode) {
            case 0 -> 0;
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << lengthCode;
            case 6 -> in.read(8) + 1;
            case 7 -> in.read(16) + 1;
            default -> 1 << lengthCode;
        };
        in.skip(
                switch (rateCode) {
                    case 12 -> 8;
                    case 13, 14 -> 16;
                    default -> 0;
                });
        in.skip(8);
        check(in.crc8() == 0 && length > 0 && layout <= MID_SIDE);
        if ((layout < LEFT_SIDE ? layout + 1 : 2) != samples.length) {
            throw file.unsupported("a FLAC file whose channels change half way");
        }
        firstSample = numberedInSamples ? number : number * length;
        return layout;
    }

    /** Coded like a character of UTF-8. */
    private static long readNumber(Bits in) throws IOException {
        int first = in.read(8);
        int leadingOnes = Integer.numberOfLeadingZeros(~(first << 24));
        long number = first & (0x7F >> leadingOnes);
        for (int more = 1; more < leadingOnes; more++) {
            number = number << 6 | (in.read(8) & 0x3F);
        }
        return number;
    }

    private void readSubframe(Bits in, long[] out, int fullBits) throws IOException {
        int type = in.read(7);
        long wasted = in.readFlag() ? in.readUnary() + 1 : 0;
        check(wasted < fullBits);
        int depth = fullBits - (int) wasted;
        if (type == 0) {
            Arrays.fill(out, 0, length, in.readSigned(depth));
        } else if (type == 1) {
            readPlain(in, out, 0, length, depth);
        } else if (type >= FIRST_FIXED_TYPE && type < FIRST_FIXED_TYPE + FIXED_PREDICTORS.length) {
            long[] predictor = FIXED_PREDICTORS[type - FIRST_FIXED_TYPE];
            readPlain(in, out, 0, predictor.length, depth);
            predict(in, out, predictor, 0);
        } else {
            check(type >= FIRST_LINEAR_TYPE && type < 2 * FIRST_LINEAR_TYPE);
            long[] predictor = new long[type - FIRST_LINEAR_TYPE + 1];
            readPlain(in, out, 0, predictor.length, depth);
            int precision = in.read(4) + 1;
            int shift = in.read(5);
            for (int i = 0; i < predictor.length; i++) {
                predictor[i] = in.readSigned(precision);
            }
            predict(in, out, predictor, shift);
        }
        for (int i = 0; wasted > 0 && i < length; i++) {
            out[i] <<= wasted;
        }
    }

    private void readPlain(Bits in, long[] out, int from, int to, int depth) throws IOException {
        check(to <= length);
        for (int i = from; i < to; i++) {
            out[i] = in.readSigned(depth);
        }
    }

    private void predict(Bits in, long[] out, long[] predictor, int shift) throws IOException {
        readResidual(in, out, predictor.length);
        for (int i = predictor.length; i < length; i++) {
            long sum = 0;
            for (int back = 0; back < predictor.length; back++) {
                sum += predictor[back] * out[i - 1 - back];
            }
            out[i] += sum >> shift;
        }
    }

    /** Rice codes, in partitions that each have their own parameter. */
    private void readResidual(Bits in, long[] out, int order) throws IOException {
        int method = in.read(2);
        int parameterBits = 4 + method;
        int partitions = 1 << in.read(4);
        check(method <= 1 && length % partitions == 0 && length / partitions >= order);
        for (int partition = 0; partition < partitions; partition++) {
            int from = Math.max(order, partition * (length / partitions));
            int to = (partition + 1) * (length / partitions);
            int parameter = in.read(parameterBits);
            if (parameter == (1 << parameterBits) - 1) {
                readPlain(in, out, from, to, in.read(5));
                continue;
            }
            for (int i = from; i < to; i++) {
                long folded = in.readUnary() << parameter | in.readLong(parameter);
                out[i] = folded >>> 1 ^ -(folded & 1);
            }
        }
    }

    private void restoreStereo(int layout, long[] first, long[] second) {
        for (int i = 0; i < length; i++) {
            switch (layout) {
                case LEFT_SIDE -> second[i] = first[i] - second[i];
                case SIDE_RIGHT -> first[i] += second[i];
                default -> {
                    long side = second[i];
                    second[i] = first[i] - (side >> 1);
                    first[i] = second[i] + side;
                }
            }
        }
    }

    private void check(boolean sound) throws BadInputException {
        if (!sound) {
            throw file.damaged("one of its frames is malformed or fails its checksum");
        }
    }
}
