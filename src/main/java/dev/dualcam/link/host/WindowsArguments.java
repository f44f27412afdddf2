package dev.dualcam.link.host;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The arguments as they were typed. Java's launcher for Windows squeezes them into the legacy code page: "Łódź" becomes
 * "Lódz", and "写真" becomes "??", which it then takes for a wildcard that matches any name of two letters.
 */
public final class WindowsArguments {
    private static final Pattern JAVA = Pattern.compile("(?i)(.*[\\\\/])?javaw?(\\.exe)?");

    private WindowsArguments() {}

    /** On other systems, the arguments that Java gave. */
    public static List<String> asTyped(List<String> fromJava, String mainClass) {
        return WindowsApi.commandLine()
                .flatMap(line -> programArguments(line, mainClass))
                .filter(words -> words.stream().anyMatch(WindowsArguments::mayBeGarbled))
                .map(words ->
                        words.stream().flatMap(word -> expand(word).stream()).toList())
                .orElse(fromJava);
    }

    /** Empty if the line does not show where Java's own options end, as when they are in an @file. */
    static Optional<List<String>> programArguments(List<String> line, String mainClass) {
        int start = JAVA.matcher(line.get(0)).matches() ? line.size() + 1 : 1;
        for (int at = 1; at < line.size() && start > line.size(); at++) {
            if (line.get(at).equals(mainClass) || line.get(at - 1).equals("-jar")) {
                start = at + 1;
            }
        }
        return start > line.size() ? Optional.empty() : Optional.of(line.subList(start, line.size()));
    }

    private static boolean mayBeGarbled(String word) {
        return word.chars().anyMatch(letter -> letter > '~' || letter == '*');
    }

    /** Windows' shells leave wildcards to the program. A word that matches nothing stays as it is. */
    static List<String> expand(String word) {
        int cut = Math.max(word.lastIndexOf('\\'), word.lastIndexOf('/')) + 1;
        String folder = word.substring(0, cut);
        String name = word.substring(cut);
        List<String> matches = new ArrayList<>();
        if (name.contains("*") || name.contains("?")) {
            String glob = name.replaceAll("[\\[\\]{}]", "\\\\$0");
            try (DirectoryStream<Path> files = Files.newDirectoryStream(Path.of(folder), glob)) {
                files.forEach(file -> matches.add(folder + file.getFileName()));
            } catch (IOException | DirectoryIteratorException | InvalidPathException noFolder) {
                return List.of(word);
            }
        }
        return matches.isEmpty() ? List.of(word) : matches.stream().sorted().toList();
    }
}
