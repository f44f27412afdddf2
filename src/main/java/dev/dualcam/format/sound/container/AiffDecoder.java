package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.BlockCodec;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.SampleType;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Map;

/** Reads AIFF, and AIFF-C with plain, floating-point, mu-law or A-law samples. */
public final class AiffDecoder {
    // The common chunk: channels (2 bytes), frames (4), bits (2), rate (10), and in AIFF-C a compression tag (4).
    private static final int BITS_OFFSET = 6;
    private static final int RATE_OFFSET = 8;
    private static final int COMPRESSION_OFFSET = 18;
    private static final int SOUND_HEADER_BYTES = 8;
    private static final int EXTENDED_EXPONENT_BIAS = 16_383;

    private AiffDecoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        Map<String, SoundChunk> chunks = SoundChunk.index(input, ByteOrder.BIG_ENDIAN);
        SoundChunk common = chunks.get("COMM");
        SoundChunk sound = chunks.get("SSND");
        if (common == null || sound == null) {
            throw input.damaged("it starts as AIFF, but has no " + (common == null ? "format" : "sound") + " chunk");
        }
        ByteBuffer fields = common.fields(COMPRESSION_OFFSET);
        int channels = fields.getShort(0);
        int bits = fields.getShort(BITS_OFFSET);
        int rateHz = extendedToInt(fields.position(RATE_OFFSET));
        MonoSink.checkFormat(input, rateHz, channels);

        String compression = input.text(SoundChunk.HEADER_BYTES, 4).equals("AIFC")
                ? input.text(common.start() + COMPRESSION_OFFSET, 4).toLowerCase(Locale.ROOT)
                : "none";
        BlockCodec codec = SampleType.ofAppleTag(compression, bits)
                .orElseThrow(() -> input.unsupported("an AIFF file with " + bits + "-bit samples of the type \""
                        + compression.replaceAll("\\W", "?") + "\""))
                .codec(channels);

        SoundInput content = sound.samples();
        if (content.size() < SOUND_HEADER_BYTES) {
            throw input.cutShort();
        }
        long offset = Integer.toUnsignedLong(content.read(0, Integer.BYTES).getInt());
        SoundInput samples = content.slice(SOUND_HEADER_BYTES + offset, content.size());
        long stated = Integer.toUnsignedLong(fields.getInt(Short.BYTES));
        long frames = Math.min(codec.countFrames(samples), stated == 0 ? Long.MAX_VALUE : stated);
        ByteOrder order = compression.equals("sowt") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        return codec.decode(samples, order, new MonoSink(input, rateHz, channels, frames, progress));
    }

    /** An 80-bit floating-point number, rounded. The top half of its mantissa is ample for a sample rate. */
    private static int extendedToInt(ByteBuffer number) {
        int exponent = number.getShort() - EXTENDED_EXPONENT_BIAS;
        double mantissa = (double) Integer.toUnsignedLong(number.getInt());
        return (int) Math.rint(Math.scalb(mantissa, exponent - (Integer.SIZE - 1)));
    }
}
