package dev.dualcam.common;

import java.nio.file.FileSystemException;
import org.jspecify.annotations.Nullable;

/** A file stayed out of reach for as long as {@link PatientFiles} waits. */
public final class HeldFileException extends FileSystemException {
    private static final long serialVersionUID = 1L;

    HeldFileException(String file, @Nullable String reason) {
        super(file, null, reason);
    }
}
