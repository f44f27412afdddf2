package dev.dualcam.common;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How to start this copy of Dualcam again, as another process. */
public final class OwnProgram {
    private OwnProgram() {}

    /** One of the launchers that the installer for Windows puts beside its Java. */
    public static Optional<String> launcher(String name) {
        return Optional.of(javaHome().resolveSibling(name))
                .filter(Files::isRegularFile)
                .map(Path::toString);
    }

    /** Java itself, with no console on Windows. All paths are whole, as the process may start in another folder. */
    public static List<String> java(List<String> options, String mainClass) {
        List<String> command = new ArrayList<>();
        command.add(javaHome()
                .resolve("bin")
                .resolve(Host.current() == Host.WINDOWS ? "javaw.exe" : "java")
                .toString());
        command.addAll(options);
        command.add("-cp");
        command.add(classPath().map(File::getPath).collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        return command;
    }

    /** False once Dualcam has been removed from under the running process. */
    public static boolean isInstalled() {
        return classPath().anyMatch(File::exists);
    }

    /** Words as one command line of Windows, where backslashes are special only before a quote. */
    public static String quotedForWindows(List<String> words) {
        return words.stream()
                .map(word -> '"' + word.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceFirst("(\\\\+)$", "$1$1") + '"')
                .collect(Collectors.joining(" "));
    }

    private static Stream<File> classPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> new File(entry).getAbsoluteFile());
    }

    private static Path javaHome() {
        return Path.of(System.getProperty("java.home")).toAbsolutePath().normalize();
    }
}
