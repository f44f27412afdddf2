package dev.dualcam.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads sound files with sox, as a judge that shares no code with Dualcam. */
public final class Sox {
    private Sox() {}

    /** The samples of a one-channel file at 11,025 Hz. The rate and the channels are checked, not converted. */
    public static Sound decode(Path file) throws IOException, InterruptedException {
        return decode(List.of(), file);
    }

    public static Sound decode(List<String> inputOptions, Path file) throws IOException, InterruptedException {
        Tools.require("sox", "sox");
        Path raw = Files.createTempFile("sox", ".f32");
        try {
            Tools.Result result = Tools.run("sox", "-V3", inputOptions, file, "-t", "f32", "-L", raw)
                    .assertSucceeded();
            assertThat(result.err()).containsPattern("Channels +: 1\\s+Sample Rate +: 11025\\s");
            FloatBuffer floats = ByteBuffer.wrap(Files.readAllBytes(raw))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asFloatBuffer();
            float[] samples = new float[floats.remaining()];
            floats.get(samples);
            return new Sound(samples, 11_025);
        } finally {
            Files.delete(raw);
        }
    }

    /** The same, as the unsigned bytes that a camera would hold. */
    public static byte[] unsignedSamples(Path file) throws IOException, InterruptedException {
        float[] samples = decode(file).samples();
        byte[] bytes = new byte[samples.length];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = (byte) (Math.round(samples[i] * 128) + 128);
        }
        return bytes;
    }
}
