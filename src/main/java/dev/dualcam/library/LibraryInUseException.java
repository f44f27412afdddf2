package dev.dualcam.library;

import java.io.IOException;
import java.nio.file.Path;

/** Another process holds a library's lock. */
public final class LibraryInUseException extends IOException {
    private static final long serialVersionUID = 1L;

    LibraryInUseException(Path library) {
        super("Another Dualcam is writing to " + library + ". Wait for it to finish, or choose another folder.");
    }
}
