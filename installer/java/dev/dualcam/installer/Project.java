package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Where the build reads and writes.
 *
 * @param system the folder that holds the jar for the system that is built for
 * @param jdk one for that system
 */
record Project(Path root, String version, Path system, Jdk jdk) {
    static final String MAIN_CLASS = "dev.dualcam.Main";

    Path file(String relativePath) {
        return root.resolve(relativePath);
    }

    Path jar() {
        return system.resolve("dualcam.jar");
    }

    Path target() {
        return root.resolve("target");
    }

    /** Emptied at the start of each build. */
    Path work() {
        return system.resolve("installer");
    }

    Path newWorkFolder(String name) throws IOException {
        return Files.createDirectories(work().resolve(name));
    }

    /** Windows and macOS accept digits and dots alone, so "1.1.0-SNAPSHOT" becomes "1.1.0". */
    String numericVersion() {
        return version.replaceFirst("-.*", "");
    }

    /** Such as {@code target/dualcam-1.0.0-macos-aarch64.dmg}. */
    Path product(String systemName, String extension) {
        String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x64");
        return target().resolve("dualcam-" + version + "-" + systemName + "-" + processor + "." + extension);
    }
}
