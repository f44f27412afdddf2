package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What differs between Linux, Windows and macOS. */
interface Packaging {
    static Packaging current(Path root, String version) throws BuildFailure {
        Project project = new Project(root, version, root.resolve("target"), Jdk.running());
        String system = System.getProperty("os.name");
        if (system.startsWith("Windows")) {
            throw new BuildFailure("The installers for Windows are built on Debian, by scripts/build-windows.");
        }
        return system.startsWith("Mac") ? new MacOs(project) : new Linux(project);
    }

    Project project();

    /** The types, as jpackage names them, that this computer can build. */
    List<String> installerTypes();

    /** What goes before a command to give it a display; empty if there is none to be had. */
    default Optional<List<String>> windowPrefix() {
        return Optional.of(List.of());
    }

    /** Lays out the folder that is installed, and returns it. */
    Path appImage(JavaRuntime runtime, Path classList) throws IOException;

    Path installer(String type, Path image) throws IOException;

    Path portable(Path image) throws IOException;
}
