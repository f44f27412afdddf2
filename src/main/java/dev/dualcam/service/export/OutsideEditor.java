package dev.dualcam.service.export;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.Host;
import dev.dualcam.common.Programs;
import dev.dualcam.common.TypedPaths;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A program of the user's choice that edits pictures. No shell ever sees its name or the file's. */
public record OutsideEditor(Path program) {
    /** A program that fails this soon never showed the picture. A later failure is its own to report. */
    private static final Duration STARTING = Duration.ofSeconds(10);

    /** The program at a path, or with a name that is on the PATH. Quotes around it are dropped. */
    public static OutsideEditor find(String typed) throws BadInputException {
        String name = typed.strip().replaceAll("^\"(.*)\"$", "$1");
        if (name.isEmpty()) {
            throw new BadInputException("Give a program's name, or browse for it.");
        }
        try {
            Optional<Path> found = candidates(TypedPaths.parse(name))
                    .filter(OutsideEditor::isProgram)
                    .findFirst();
            if (found.isPresent()) {
                return new OutsideEditor(found.get());
            }
        } catch (BadInputException | InvalidPathException noPath) {
            // The message below suits that too.
        }
        throw new BadInputException(name + " is not a program on this computer. Give only its name or path.");
    }

    /** As a menu shows it. */
    public String name() {
        return FileNames.stem(program);
    }

    /** Starts the program and leaves it running. If it fails at once, {@code onFailure} hears so on another thread. */
    public void open(Path file, Consumer<IOException> onFailure) throws IOException {
        if (!isProgram(program)) {
            throw new BadInputException(program + " is gone. Choose another program with Open with.");
        }
        // An absolute name cannot be taken for an option.
        String argument = file.toAbsolutePath().toString();
        List<String> command = Files.isDirectory(program)
                ? List.of("/usr/bin/open", "-a", program.toString(), argument)
                : List.of(program.toString(), argument);
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        process.getOutputStream().close();
        Instant started = Instant.now();
        CompletableFuture<Void> unused = process.onExit().thenAccept(ended -> {
            if (ended.exitValue() != 0 && Instant.now().isBefore(started.plus(STARTING))) {
                onFailure.accept(new IOException(name() + " could not open " + file.getFileName()
                        + ": it ended with code " + ended.exitValue() + ". Try another program."));
            }
        });
    }

    private static Stream<Path> candidates(Path given) {
        Stream<Path> places = given.getParent() != null
                ? Stream.of(given.toAbsolutePath())
                : Programs.folders().map(folder -> folder.resolve(given));
        return places.flatMap(place -> Stream.of(place, Path.of(place + ".exe")));
    }

    /** Windows runs a batch file through its shell, so only an .exe will do there. */
    private static boolean isProgram(Path path) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (Files.isDirectory(path)) {
            return Host.current() == Host.MACOS && name.endsWith(".app");
        }
        return Files.isExecutable(path) && (Host.current() != Host.WINDOWS || name.endsWith(".exe"));
    }
}
