package dev.dualcam.format.sound;

import dev.dualcam.format.sound.container.WavDecoder;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Writes one channel as a WAV file, with the 44-byte header that every reader knows. */
public final class WavWriter {
    private static final int HEADER_BYTES = 44;
    private static final short CHANNELS = 1;

    private WavWriter() {}

    /** Unsigned 8-bit samples at the camera's rate, byte for byte. */
    public static byte[] cameraReady(byte[] unsignedSamples) {
        return wav(unsignedSamples, WavDecoder.PCM, Byte.BYTES, Sound.CAMERA_RATE_HZ);
    }

    public static byte[] sixteenBit(Sound sound) {
        byte[] data = Pcm16.encode(sound.samples(), 0, sound.samples().length, 1);
        return wav(data, WavDecoder.PCM, Short.BYTES, sound.rateHz());
    }

    /** Exact, even past full scale. */
    static byte[] floatingPoint(Sound sound) {
        byte[] data = new byte[sound.samples().length * Float.BYTES];
        ByteBuffer.wrap(data).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer().put(sound.samples());
        return wav(data, WavDecoder.FLOAT, Float.BYTES, sound.rateHz());
    }

    private static byte[] wav(byte[] data, int encoding, int sampleBytes, int rateHz) {
        int padding = data.length % 2;
        ByteBuffer out =
                ByteBuffer.allocate(HEADER_BYTES + data.length + padding).order(ByteOrder.LITTLE_ENDIAN);
        out.put(ascii("RIFF")).putInt(out.capacity() - 2 * Integer.BYTES).put(ascii("WAVE"));
        out.put(ascii("fmt "))
                .putInt(WavDecoder.FORMAT_BYTES)
                .putShort((short) encoding)
                .putShort(CHANNELS);
        out.putInt(rateHz).putInt(rateHz * sampleBytes);
        out.putShort((short) sampleBytes).putShort((short) (sampleBytes * Byte.SIZE));
        return out.put(ascii("data")).putInt(data.length).put(data).array();
    }

    private static byte[] ascii(String tag) {
        return tag.getBytes(StandardCharsets.US_ASCII);
    }
}
