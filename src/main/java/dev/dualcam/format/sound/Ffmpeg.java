package dev.dualcam.format.sound;

import dev.dualcam.common.Host;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Programs;
import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.container.AuDecoder;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An FFmpeg that the user has installed, for the kinds of sound that Dualcam does not decode itself. */
final class Ffmpeg {
    private static final Duration TIME_LIMIT = Duration.ofMinutes(2);
    private static final int READ_BYTES = 65_536;
    private static final int LOG_BYTES = 65_536;
    private static final Pattern DURATION = Pattern.compile("(?m)^  Duration: (\\d{1,6}):(\\d\\d):(\\d\\d)");

    private final Path program;

    Ffmpeg(Path program) {
        this.program = program;
    }

    static Optional<Ffmpeg> onPath() {
        return Programs.folders()
                .map(folder -> folder.resolve(Host.current() == Host.WINDOWS ? "ffmpeg.exe" : "ffmpeg"))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .map(Ffmpeg::new);
    }

    /** The file's first sound track, or empty if FFmpeg cannot decode all of it. Refusals name {@code input}. */
    Optional<Sound> decode(Path file, SoundInput input, Progress progress) throws IOException {
        Path log = Files.createTempFile("dualcam", ".log");
        try {
            Process process = new ProcessBuilder(command(file))
                    .redirectError(log.toFile())
                    .start();
            CompletableFuture<Process> unused = process.onExit()
                    .completeOnTimeout(process, TIME_LIMIT.toSeconds(), TimeUnit.SECONDS)
                    .thenApply(late -> late.isAlive() ? late.destroyForcibly() : late);
            try (InputStream samples = process.getInputStream()) {
                process.getOutputStream().close();
                Optional<MonoSink> sink = read(samples, log, input, progress);
                return process.onExit().join().exitValue() == 0 && sink.isPresent()
                        ? Optional.of(sink.get().finish())
                        : Optional.empty();
            } finally {
                process.destroyForcibly().onExit().join();
            }
        } finally {
            PatientFiles.delete(log);
        }
    }

    /** With "file:" and no other protocol, no name can be taken for an option, an address or a list of files. */
    private List<String> command(Path file) {
        List<String> command = new ArrayList<>(List.of(program.toString()));
        command.addAll(List.of("-nostdin", "-hide_banner", "-nostats", "-xerror", "-protocol_whitelist", "file"));
        command.addAll(List.of("-i", "file:" + file.toAbsolutePath()));
        command.addAll(List.of("-map", "0:a:0", "-map_metadata", "-1", "-c:a", "pcm_f32be", "-f", "au", "pipe:1"));
        return command;
    }

    private static Optional<MonoSink> read(InputStream samples, Path log, SoundInput input, Progress progress)
            throws IOException {
        ByteBuffer header = ByteBuffer.wrap(samples.readNBytes(AuDecoder.HEADER_BYTES));
        if (header.limit() < AuDecoder.HEADER_BYTES) {
            return Optional.empty();
        }
        checkStatedLength(log, input);
        samples.skipNBytes(header.getInt(4) - AuDecoder.HEADER_BYTES);
        MonoSink sink = new MonoSink(input, header.getInt(16), header.getInt(20), MonoSink.UNKNOWN_LENGTH, progress);
        for (byte[] bytes = samples.readNBytes(READ_BYTES); bytes.length > 0; bytes = samples.readNBytes(READ_BYTES)) {
            FloatBuffer floats = ByteBuffer.wrap(bytes).asFloatBuffer();
            while (floats.hasRemaining()) {
                sink.add(floats.get());
            }
        }
        return Optional.of(sink);
    }

    /** FFmpeg describes the file before it writes any sound. A length that it only estimates is left to the sink. */
    private static void checkStatedLength(Path log, SoundInput input) throws IOException {
        String description;
        try (InputStream in = Files.newInputStream(log)) {
            description = new String(in.readNBytes(LOG_BYTES), StandardCharsets.ISO_8859_1);
        }
        Matcher stated = DURATION.matcher(description);
        if (stated.find() && !description.contains("Estimating duration")) {
            MonoSink.checkLength(
                    input,
                    (Integer.parseInt(stated.group(1)) * 60.0 + Integer.parseInt(stated.group(2))) * 60
                            + Integer.parseInt(stated.group(3)));
        }
    }
}
