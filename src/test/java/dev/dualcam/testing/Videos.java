package dev.dualcam.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.media.Picture;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Moving test pictures, and FFmpeg as the independent judge of video files. */
public final class Videos {
    private Videos() {}

    /** The next JPEG of an MJPEG stream. Nothing after it is read. */
    public static byte[] nextPart(InputStream stream) throws IOException {
        StringBuilder head = new StringBuilder();
        Pattern length = Pattern.compile("Content-Length: (\\d+)\r\n\r\n$");
        for (int next = stream.read(); next >= 0; next = stream.read()) {
            Matcher found = length.matcher(head.append((char) next));
            if (next == '\n' && found.find()) {
                return stream.readNBytes(Integer.parseInt(found.group(1)));
            }
        }
        throw new EOFException("The stream has ended");
    }

    /** What ffprobe says of a video stream, having decoded all of it. */
    public record Probe(String codec, int width, int height, int frames, String rate, double seconds) {
        public double framesPerSecond() {
            int slash = rate.indexOf('/');
            return Double.parseDouble(rate.substring(0, slash)) / Double.parseDouble(rate.substring(slash + 1));
        }
    }

    /** Smooth colour ramps, with a light square whose place tells the frame's number. */
    public static Picture frame(int width, int height, int number) {
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                boolean inSquare = Math.floorMod(x - 3 * number, width) < width / 4 && y > height / 4 && y < height / 2;
                pixels[y * width + x] = Picture.pack(
                        40 + 120 * x / width + (inSquare ? 80 : 0),
                        30 + 130 * y / height + (inSquare ? 80 : 0),
                        inSquare ? 150 : 70);
            }
        }
        return new Picture(width, height, pixels);
    }

    /** Checks that ffprobe and ffmpeg read the file with no warning, and that its header's frame count is true. */
    public static Probe probe(Path file) throws IOException, InterruptedException {
        JsonNode stream = stream(file, "v");
        assertThat(stream.path("nb_frames")).as("frames in the header").isEqualTo(stream.path("nb_read_frames"));
        quietly("ffmpeg", "-i", file, "-f", "null", "-");
        return new Probe(
                stream.path("codec_name").asText(),
                stream.path("width").asInt(),
                stream.path("height").asInt(),
                stream.path("nb_read_frames").asInt(),
                stream.path("avg_frame_rate").asText(),
                stream.path("duration").asDouble());
    }

    /** The first stream of a kind: "v" or "a". */
    public static JsonNode stream(Path file, String kind) throws IOException, InterruptedException {
        String json =
                quietly("ffprobe", "-count_frames", "-show_streams", "-select_streams", kind, "-of", "json", file);
        return Json.parseObject(json, "ffprobe").path("streams").path(0);
    }

    /** Every frame, as FFmpeg decodes it. */
    public static List<Picture> decode(Path file, int width, int height) throws IOException, InterruptedException {
        Path raw = file.resolveSibling(file.getFileName() + ".argb");
        Tools.run(
                        "ffmpeg",
                        "-y",
                        "-i",
                        file,
                        "-vsync",
                        "passthrough",
                        "-sws_flags",
                        "accurate_rnd+full_chroma_int",
                        "-f",
                        "rawvideo",
                        "-pix_fmt",
                        "argb",
                        raw)
                .assertSucceeded();
        IntBuffer all = ByteBuffer.wrap(Files.readAllBytes(raw)).asIntBuffer();
        List<Picture> frames = new ArrayList<>();
        while (all.hasRemaining()) {
            int[] pixels = new int[width * height];
            all.get(pixels);
            frames.add(new Picture(width, height, pixels));
        }
        return frames;
    }

    /** The root mean square difference, in codes of 0 to 255. */
    public static double difference(Picture first, Picture second) {
        double squares = 0;
        for (int y = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++) {
                for (int shift = 0; shift <= 16; shift += 8) {
                    int error = (first.pixel(x, y) >> shift & 255) - (second.pixel(x, y) >> shift & 255);
                    squares += error * error;
                }
            }
        }
        return Math.sqrt(squares / (3 * first.pixels().length));
    }

    private static String quietly(String program, Object... arguments) throws IOException, InterruptedException {
        Tools.require(program, "ffmpeg");
        Tools.Result result =
                Tools.run(program, "-v", "warning", List.of(arguments)).assertSucceeded();
        assertThat(result.err()).as("warnings from %s", program).isEmpty();
        return result.out();
    }
}
