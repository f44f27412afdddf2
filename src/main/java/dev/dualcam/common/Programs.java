package dev.dualcam.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where other programs are looked for. */
public final class Programs {
    /** Homebrew's, on Apple silicon and on Intel, and MacPorts'. A program that the Finder starts has none on its PATH. */
    private static final List<String> MACOS_FOLDERS = List.of("/opt/homebrew/bin", "/usr/local/bin", "/opt/local/bin");

    private Programs() {}

    /** Only whole paths count, so that a folder of downloads cannot supply a program. */
    public static Stream<Path> folders() {
        return folders(System.getenv().getOrDefault("PATH", ""), Host.current())
                .filter(folder -> folder.isAbsolute() && folder.isDirectory())
                .map(File::toPath);
    }

    public static Optional<Path> find(String name) {
        return folders()
                .map(folder -> folder.resolve(name))
                .filter(Files::isExecutable)
                .findFirst();
    }

    static Stream<File> folders(String path, Host host) {
        return Stream.concat(
                        Pattern.compile(File.pathSeparator).splitAsStream(path),
                        host == Host.MACOS ? MACOS_FOLDERS.stream() : Stream.empty())
                .map(folder -> new File(folder.replace("\"", "")));
    }
}
