package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where the build reads and writes. */
record Project(Path root, String version) {
    static final String MAIN_CLASS = "dev.dualcam.Main";

    Path file(String relativePath) {
        return root.resolve(relativePath);
    }

    Path jar() {
        return target().resolve("dualcam.jar");
    }

    Path target() {
        return root.resolve("target");
    }

    /** Emptied at the start of each build. */
    Path work() {
        return target().resolve("installer");
    }

    Path newWorkFolder(String name) throws IOException {
        return Files.createDirectories(work().resolve(name));
    }

    /** Windows and macOS accept digits and dots alone, so "1.1.0-SNAPSHOT" becomes "1.1.0". */
    String numericVersion() {
        return version.replaceFirst("-.*", "");
    }

    /** Such as {@code target/dualcam-1.0.0-macos-aarch64.dmg}. */
    Path product(String system, String extension) {
        String processor = System.getProperty("os.arch").replaceFirst("amd64|x86_64", "x64");
        return target().resolve("dualcam-" + version + "-" + system + "-" + processor + "." + extension);
    }
}
