package dev.dualcam.cli.base;

import dev.dualcam.library.Library;
import dev.dualcam.service.safety.UnsavedEntriesException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a command that goes through the gate. */
public final class GateOptions {
    @Option(
            names = {"--library", "--to"},
            paramLabel = "LIBRARY",
            description = "Where the saved copies are. Default: your own library.")
    private @Nullable Path library;

    @Option(names = "--lose", paramLabel = "N", description = "Go ahead although up to N entries are not saved.")
    private int unsavedAccepted;

    public Library library(UserSettings settings) {
        return settings.library(library);
    }

    public int unsavedAccepted() {
        return Math.max(0, unsavedAccepted);
    }

    /** The gate's refusal, with the two ways past it. */
    public static String explain(UnsavedEntriesException shut) {
        return shut.getMessage()
                + " Use \"dualcam download\", name another library with --library, or accept the loss with --lose "
                + shut.count() + ".";
    }
}
