package dev.dualcam.benchmark;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.LiveDeveloper;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.testing.Quality;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.develop.testing.VideoTrial;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** The pipelines on one core, with the bytes that each call allocates; then FFmpeg's demosaic of the same frames. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx256m")
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 8, time = 1)
public class DevelopBenchmark {
    private static final int FFMPEG_FRAMES = 2000;

    @Param({"CIF", "VGA"})
    public StillFormat format = StillFormat.CIF;

    private final LiveDeveloper live = new LiveDeveloper();
    private final LiveDeveloper demosaicOnly = new LiveDeveloper();
    private RawFrame frame;
    private List<RawFrame> video;
    private int shown;

    public static void main(String[] args) throws RunnerException, IOException, InterruptedException {
        new Runner(new OptionsBuilder()
                        .include(DevelopBenchmark.class.getName())
                        .addProfiler(GCProfiler.class)
                        .build())
                .run();
        for (StillFormat format : List.of(StillFormat.CIF, StillFormat.VGA)) {
            Path file = Files.write(
                    Files.createTempFile("mosaic", ".raw"), photograph(format).codes());
            try {
                double seconds = ffmpegSeconds(file, format, "rgb24") - ffmpegSeconds(file, format, "bayer_grbg8");
                System.out.printf(
                        Locale.ROOT,
                        "FFmpeg bayer_grbg8 to rgb24 (bilinear), %s: %.3f ms a frame%n",
                        format,
                        1000 * seconds / FFMPEG_FRAMES);
            } finally {
                Files.delete(file);
            }
        }
    }

    /** Processor time, as FFmpeg reports it. Converting to the same format measures everything but the demosaic. */
    private static double ffmpegSeconds(Path file, StillFormat format, String pixelFormat)
            throws IOException, InterruptedException {
        List<String> input = List.of(
                "-f",
                "rawvideo",
                "-pixel_format",
                "bayer_grbg8",
                "-video_size",
                format.storedWidth() + "x" + format.storedHeight());
        String report = Tools.run(
                        "ffmpeg",
                        "-benchmark",
                        "-threads",
                        1,
                        "-filter_threads",
                        1,
                        "-stream_loop",
                        FFMPEG_FRAMES - 1,
                        input,
                        "-i",
                        file,
                        "-pix_fmt",
                        pixelFormat,
                        "-f",
                        "null",
                        "-")
                .assertSucceeded()
                .err();
        return Pattern.compile("utime=([\\d.]+)s")
                .matcher(report)
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .findFirst()
                .orElseThrow();
    }

    private static RawFrame photograph(StillFormat format) {
        return Samples.capture(
                Quality.scene(Photograph.CAT.picture(), format.storedWidth(), format.storedHeight()),
                SensorTraits.typical(1));
    }

    @Setup
    public void takeThePicture() {
        frame = photograph(format);
        Picture scene = Quality.scene(Photograph.CAT.picture(), format.storedWidth(), format.storedHeight());
        Sensor noisy = new Sensor(SensorTraits.typical(1).with(VideoTrial.NOISY), scene.width(), scene.height());
        video = IntStream.range(0, 16)
                .mapToObj(number -> noisy.capture(scene, 1, 1, number))
                .toList();
        demosaicOnly.setSettings(DevelopSettings.DEFAULT.withLook(Look.NONE));
    }

    @Benchmark
    public Picture still() {
        return Samples.develop(frame);
    }

    @Benchmark
    public Picture live() {
        return live.develop(video.get(shown++ % video.size()));
    }

    @Benchmark
    public Picture fastDemosaic() {
        return demosaicOnly.develop(frame);
    }
}
