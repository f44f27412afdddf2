package dev.dualcam.format.sound.codec;

import dev.dualcam.media.SampleEncoding;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which files store one sample on its own. */
public enum SampleType {
    UNSIGNED_8(1),
    SIGNED_8(1),
    SIGNED_16(2),
    SIGNED_24(3),
    SIGNED_32(4),
    SIGNED_64(8),
    FLOAT_32(4),
    FLOAT_64(8),
    MU_LAW(1),
    A_LAW(1);

    // G.711: a sign, three bits of exponent and four of mantissa.
    private static final int SIGN_BIT = 0x80;
    private static final int MU_LAW_BIAS = 0x84;
    private static final int A_LAW_TOGGLES = 0x55;
    private static final int A_LAW_LEADING_ONE = 0x100;

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    /** The integer type of this many bits. Odd widths are stored in the top of whole bytes. */
    public static Optional<SampleType> signed(int bits) {
        return Stream.of(SIGNED_8, SIGNED_16, SIGNED_24, SIGNED_32, SIGNED_64)
                .filter(type -> type.bytes == (bits + Byte.SIZE - 1) / Byte.SIZE)
                .findFirst();
    }

    public static Optional<SampleType> floating(int bits) {
        return Stream.of(FLOAT_32, FLOAT_64)
                .filter(type -> type.bytes * Byte.SIZE == bits)
                .findFirst();
    }

    /** By the four letters that AIFF-C, QuickTime and Core Audio give it. */
    public static Optional<SampleType> ofAppleTag(String tag, int bits) {
        return switch (tag.toLowerCase(Locale.ROOT)) {
            case "none", "twos", "sowt" -> signed(bits);
            case "in24" -> Optional.of(SIGNED_24);
            case "in32" -> Optional.of(SIGNED_32);
            case "raw " -> Optional.of(UNSIGNED_8);
            case "fl32" -> Optional.of(FLOAT_32);
            case "fl64" -> Optional.of(FLOAT_64);
            case "ulaw" -> Optional.of(MU_LAW);
            case "alaw" -> Optional.of(A_LAW);
            default -> Optional.empty();
        };
    }

    /** Frames of interleaved samples of this type. */
    public BlockCodec codec(int channels) {
        return new BlockCodec() {
            @Override
            public int blockBytes() {
                return bytes * channels;
            }

            @Override
            public int framesIn(int length) {
                return length < blockBytes() ? 0 : 1;
            }

            @Override
            public void decodeBlock(ByteBuffer frame, MonoSink sink) throws IOException {
                for (int channel = 0; channel < channels; channel++) {
                    sink.add(read(frame));
                }
            }
        };
    }

    private float read(ByteBuffer in) {
        return switch (this) {
            case UNSIGNED_8 -> Math.scalb((float) SampleEncoding.UNSIGNED.level(in.get()), -7);
            case SIGNED_8 -> Math.scalb((float) in.get(), -7);
            case SIGNED_16 -> Math.scalb((float) in.getShort(), -15);
            case SIGNED_24 -> Math.scalb((float) readThreeBytes(in), -23);
            case SIGNED_32 -> Math.scalb((float) in.getInt(), -31);
            case SIGNED_64 -> Math.scalb((float) in.getLong(), -63);
            case FLOAT_32 -> in.getFloat();
            case FLOAT_64 -> (float) in.getDouble();
            case MU_LAW -> Math.scalb((float) expandMuLaw(~in.get()), -15);
            case A_LAW -> Math.scalb((float) expandALaw(in.get() ^ A_LAW_TOGGLES), -15);
        };
    }

    private static int readThreeBytes(ByteBuffer in) {
        return in.order().equals(ByteOrder.BIG_ENDIAN)
                ? in.get() << Short.SIZE | in.getChar()
                : in.getChar() | in.get() << Short.SIZE;
    }

    private static int expandMuLaw(int code) {
        int magnitude = ((((code & 15) << 3) + MU_LAW_BIAS) << (code >> 4 & 7)) - MU_LAW_BIAS;
        return (code & SIGN_BIT) == 0 ? magnitude : -magnitude;
    }

    private static int expandALaw(int code) {
        int exponent = code >> 4 & 7;
        int mantissa = ((code & 15) << 4) + 8;
        int magnitude = exponent == 0 ? mantissa : (mantissa + A_LAW_LEADING_ONE) << (exponent - 1);
        return (code & SIGN_BIT) == 0 ? -magnitude : magnitude;
    }
}
