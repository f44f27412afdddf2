package dev.dualcam.installer;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The trimmed Java that ships with Dualcam, and the options that it is started with. */
record JavaRuntime(Jdk linked) {
    /** Every launcher's options. docs/installing.md gives the reason for each. */
    static final List<String> OPTIONS = List.of("-XX:+UseSerialGC", "-Xlog:disable", "-Xlog:all=warning:stderr");

    /** What jdeps finds, less jdk.jfr and java.sql, which no used code reaches. The last two serve other languages. */
    private static final List<String> MODULES =
            List.of("java.desktop", "java.logging", "jdk.unsupported", "jdk.charsets", "jdk.localedata");

    /** Nothing loads these, and each would make the package depend on more of the system. */
    private static final String UNUSED_FILES = "glob:**splashscreen.*,glob:**atk-wrapper.*,glob:**/bin/keytool*"
            // Windows 10 has its own C library, and only a linker reads a .lib.
            + ",glob:**/api-ms-win-*,glob:**/ucrtbase.dll,glob:**.lib";

    /**
     * Most of the locale data names time zones, currencies and languages, which Dualcam never shows. English and its
     * neighbours in the alphabet stay, as jlink allows no empty package.
     */
    private static final String UNUSED_RESOURCES = "regex:/jdk.localedata/.*/(TimeZone|Currency|Locale)Names_[^e].*";

    static JavaRuntime link(Project project) throws IOException {
        Path folder = project.work().resolve("runtime");
        // Left uncompressed: classes load faster, and the installer's own compression does better.
        Program.of(project.jdk().tool("jlink"))
                .with("--add-modules", String.join(",", MODULES), "--output", folder)
                .with("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages")
                .with("--exclude-files=" + UNUSED_FILES, "--exclude-resources=" + UNUSED_RESOURCES)
                .run();
        return new JavaRuntime(project.jdk().at(folder));
    }

    Path folder() {
        return linked.home();
    }

    List<String> java() {
        return linked.tool("java");
    }

    /**
     * Writes the default class-data archive, of the JDK's classes alone. An archive that holds a jar's classes is valid
     * for one path and time stamp of that jar, so it can be made only where the jar will stay.
     */
    void shareJdkClasses(Path classList) throws IOException {
        Program.of(java(), "-Xshare:dump", "-XX:SharedClassListFile=" + classList)
                .run();
    }
}
