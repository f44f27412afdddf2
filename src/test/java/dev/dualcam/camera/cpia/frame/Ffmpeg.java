package dev.dualcam.camera.cpia.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** FFmpeg's own CPiA decoder, as a judge of ours and of the emulator's coding. */
public final class Ffmpeg {
    private static final int COMPRESSED_FLAG = 28;

    private Ffmpeg() {}

    /** Checks that both decoders make the same planes of each 4:2:0 frame, and returns how many were compressed. */
    public static long assertDecodesAlike(List<byte[]> frames, Path folder) throws IOException, InterruptedException {
        Tools.require("ffmpeg", "ffmpeg");
        CpiaDecoder decoder = new CpiaDecoder();
        ByteArrayOutputStream ours = new ByteArrayOutputStream();
        for (int index = 0; index < frames.size(); index++) {
            byte[] frame = frames.get(index);
            Files.write(folder.resolve("frame" + index + ".cpia"), frame);
            assertThat(decoder.decode(frame, frame.length)).isEqualTo(CpiaDecoder.Outcome.DECODED);
            ours.write(decoder.planes().luma());
            ours.write(decoder.planes().blue());
            ours.write(decoder.planes().red());
        }
        Path theirs = folder.resolve("planes.yuv");
        String size = decoder.planes().width() + "x" + decoder.planes().height();
        Tools.run(
                        List.of(
                                "ffmpeg",
                                "-v",
                                "error",
                                "-xerror",
                                "-f",
                                "image2",
                                "-c:v",
                                "cpia",
                                "-video_size",
                                size),
                        List.of("-i", folder.resolve("frame%d.cpia"), "-f", "rawvideo", "-pix_fmt", "yuv420p", theirs))
                .assertSucceeded();
        assertThat(Arrays.mismatch(Files.readAllBytes(theirs), ours.toByteArray()))
                .as("first byte at which the planes differ")
                .isEqualTo(-1);
        return frames.stream().filter(frame -> frame[COMPRESSED_FLAG] == 1).count();
    }

    /** Cuts frames apart where an end mark meets a header, without the help of either decoder. */
    public static List<byte[]> split(byte[] stream) {
        String bytes = new String(stream, StandardCharsets.ISO_8859_1);
        return Pattern.compile("(?<=\\xFF{4})(?=\\x19\\x68)")
                .splitAsStream(bytes)
                .map(frame -> frame.getBytes(StandardCharsets.ISO_8859_1))
                .toList();
    }
}
