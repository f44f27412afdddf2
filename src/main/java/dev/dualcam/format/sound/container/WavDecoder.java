package dev.dualcam.format.sound.container;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.BlockCodec;
import dev.dualcam.format.sound.codec.ImaAdpcm;
import dev.dualcam.format.sound.codec.MicrosoftAdpcm;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.SampleType;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads WAV, with its big-endian and 64-bit relatives. Java Sound's reader has no ADPCM, and trusts every length. */
public final class WavDecoder {
    public static final int PCM = 1;
    public static final int FLOAT = 3;
    public static final int FORMAT_BYTES = 16;

    private static final int MICROSOFT_ADPCM = 2;
    private static final int A_LAW = 6;
    private static final int MU_LAW = 7;
    private static final int IMA_ADPCM = 0x11;
    static final int MP3 = 0x55;
    private static final int EXTENSIBLE = 0xFFFE;
    private static final int ADPCM_BITS = 4;

    /** The real encoding of an extensible file is the start of the GUID here. */
    private static final int SUBFORMAT_OFFSET = 24;

    record Format(int encoding, int channels, int rateHz, int blockBytes, int bits) {
        /** The same fields describe the sound of an AVI video. */
        static Format of(SoundChunk chunk) throws IOException {
            ByteBuffer fields = chunk.fields(FORMAT_BYTES);
            int encoding = fields.getChar(0);
            if (encoding == EXTENSIBLE) {
                encoding = chunk.fields(SUBFORMAT_OFFSET + Short.BYTES).getChar(SUBFORMAT_OFFSET);
            }
            return new Format(encoding, fields.getChar(2), fields.getInt(4), fields.getChar(12), fields.getChar(14));
        }

        /** The room that a sample takes, which a few programs make larger than its bits need. */
        int storedBits() {
            int room = blockBytes / channels * Byte.SIZE;
            return bits > Short.SIZE && room == Integer.SIZE ? room : bits;
        }
    }

    private WavDecoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        ByteOrder order = input.text(0, 4).equals("RIFX") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        Map<String, SoundChunk> chunks = SoundChunk.index(input, order);
        SoundChunk formatChunk = chunks.get("fmt ");
        SoundChunk data = chunks.get("data");
        if (formatChunk == null || data == null) {
            throw input.damaged("it starts as WAV, but has no " + (formatChunk == null ? "format" : "data") + " chunk");
        }
        Format format = Format.of(formatChunk);
        SoundInput samples = data.samples();
        SoundChunk longSizes = chunks.get("ds64");
        if (longSizes != null) {
            long length = longSizes.fields(2 * Long.BYTES).getLong(Long.BYTES);
            samples = length > 0 ? samples.slice(0, length) : samples;
        }
        if (format.encoding() == MP3) {
            return Mp3Decoder.decode(samples, progress);
        }
        BlockCodec codec = codec(input, format, "a WAV file");
        long frames = withoutPadding(codec.countFrames(samples), codec, chunks.get("fact"));
        return codec.decode(samples, order, new MonoSink(input, format.rateHz(), format.channels(), frames, progress));
    }

    static BlockCodec codec(SoundInput input, Format format, String kind) throws BadInputException {
        MonoSink.checkFormat(input, format.rateHz(), format.channels());
        BlockCodec codec = codec(format)
                .orElseThrow(() -> input.unsupported(
                        kind + " with " + format.bits() + "-bit samples in encoding number " + format.encoding()));
        if (codec.framesIn(codec.blockBytes()) == 0) {
            throw input.damaged("its blocks are too small to hold a sample");
        }
        return codec;
    }

    private static Optional<BlockCodec> codec(Format format) {
        if (format.bits() != ADPCM_BITS) {
            return sampleType(format).map(type -> type.codec(format.channels()));
        }
        return switch (format.encoding()) {
            case IMA_ADPCM -> Optional.of(new ImaAdpcm(format.channels(), format.blockBytes()));
            case MICROSOFT_ADPCM -> Optional.of(new MicrosoftAdpcm(format.channels(), format.blockBytes()));
            default -> Optional.empty();
        };
    }

    private static Optional<SampleType> sampleType(Format format) {
        return switch (format.encoding()) {
            case PCM ->
                format.bits() == Byte.SIZE
                        ? Optional.of(SampleType.UNSIGNED_8)
                        : SampleType.signed(format.storedBits());
            case FLOAT -> SampleType.floating(format.bits());
            case A_LAW -> Optional.of(SampleType.A_LAW);
            case MU_LAW -> Optional.of(SampleType.MU_LAW);
            default -> Optional.empty();
        };
    }

    /** The fact chunk says how much of the last ADPCM block is sound. It is often wrong, so it may trim no more. */
    private static long withoutPadding(long frames, BlockCodec codec, @Nullable SoundChunk fact) throws IOException {
        if (fact == null || fact.declaredBytes() < Integer.BYTES) {
            return frames;
        }
        long stated = Integer.toUnsignedLong(fact.fields(Integer.BYTES).getInt());
        return stated > 0 && stated <= frames && frames - stated < codec.framesIn(codec.blockBytes()) ? stated : frames;
    }
}
