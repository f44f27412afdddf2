package dev.dualcam.installer;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * A JDK, or a runtime that was linked from one.
 *
 * @param wine what goes before each of its programs; nothing if it is for this system
 */
record Jdk(Path home, List<String> wine) {
    static Jdk running() {
        return new Jdk(Path.of(System.getProperty("java.home")), List.of());
    }

    Jdk at(Path otherHome) {
        return new Jdk(otherHome, wine);
    }

    List<String> tool(String name) {
        Path program = home.resolve("bin").resolve(wine.isEmpty() ? name : name + ".exe");
        return Stream.concat(wine.stream(), Stream.of(program.toString())).toList();
    }
}
