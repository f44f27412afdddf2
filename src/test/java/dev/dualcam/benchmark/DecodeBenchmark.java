package dev.dualcam.benchmark;

import dev.dualcam.Main;
import dev.dualcam.camera.Camera;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.stv0974.Stv0974Camera;
import dev.dualcam.camera.stv0974.bus.I2cBus;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.pipe.BytePipe;
import dev.dualcam.testing.Tools;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Pipes a VGA capture, made on the fly, through {@code dualcam decode bt656} with a small heap, and reports its rate and
 * its memory. Arguments: megabytes (1024) and the output format (jpeg). Needs Linux, for /proc.
 */
public final class DecodeBenchmark {
    private static final String HEAP_LIMIT = "-Xmx64m";
    private static final int DISTINCT_FRAMES = 8;

    private DecodeBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        long bytes = (arguments.length > 0 ? Long.parseLong(arguments[0]) : 1024) << 20;
        String format = arguments.length > 1 ? arguments[1] : "jpeg";
        byte[] stretch = capture();
        int repeats = (int) ((bytes + stretch.length - 1) / stretch.length);
        Path folder = Files.createTempDirectory("decode-benchmark");
        Process process = new ProcessBuilder(Tools.words(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        HEAP_LIMIT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "decode",
                        "bt656",
                        "/dev/stdin",
                        "--to",
                        folder,
                        "--format",
                        format))
                .redirectOutput(ProcessBuilder.Redirect.INHERIT)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            long start = System.nanoTime();
            Duration processorTime;
            try (OutputStream in = process.getOutputStream()) {
                for (int repeat = 1; repeat <= repeats; repeat++) {
                    in.write(stretch);
                    if (repeat == repeats / 4 || repeat == repeats) {
                        System.out.printf(
                                "After %d MiB: peak resident memory %s%n",
                                ((long) repeat * stretch.length) >> 20, peakMemory(process));
                    }
                }
                processorTime = process.info().totalCpuDuration().orElseThrow();
            }
            if (process.waitFor() != 0) {
                throw new IOException("decode failed");
            }
            double frames = (double) repeats * DISTINCT_FRAMES;
            System.out.printf(
                    Locale.ROOT,
                    "%s with %s: %.1f frames a second; %.1f a second of processor time%n",
                    format,
                    HEAP_LIMIT,
                    frames * 1e9 / (System.nanoTime() - start),
                    frames * 1e9 / processorTime.toNanos());
        } finally {
            Tools.kill(process);
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    /** A few frames of the demo's photograph, as the emulated chip puts them on its bus. */
    private static byte[] capture() throws IOException {
        Stv0974Emulator emulator = new Stv0974Emulator(Scenes.demo(), Waiting.NONE);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Camera camera = Stv0974Camera.open(new I2cBus(emulator.i2c(), null, Trace.NONE));
                BytePipe video = emulator.video()) {
            Registers registers = camera.capability(Registers.class).orElseThrow();
            registers.set(SystemRegisters.OUTPUT, SystemRegisters.OUTPUT_EMBEDDED_CODES);
            registers.set(OutputChannel.STILL_AND_LIVE.format(), OutputFormat.UYVY.code());
            registers.set(SystemRegisters.MODE, ChipMode.LIVE.code());
            for (int frame = 0; frame < DISTINCT_FRAMES; frame++) {
                bytes.writeBytes(video.read(Duration.ZERO));
            }
        }
        return bytes.toByteArray();
    }

    private static String peakMemory(Process process) throws IOException {
        return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                .filter(line -> line.startsWith("VmHWM:"))
                .map(line -> line.substring("VmHWM:".length()).strip())
                .findFirst()
                .orElseThrow();
    }
}
