package dev.dualcam.common;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;

/** The one place where an exception becomes the line that a user reads. */
public final class Failures {
    private Failures() {}

    /** An {@link IOException} is expected and carries its own remedy; anything else is a bug of ours. */
    public static String describe(Throwable failure) {
        Throwable cause = failure.getCause();
        boolean wrapper = failure instanceof UncheckedIOException
                || failure instanceof ExecutionException
                || failure instanceof CompletionException;
        if (wrapper && cause != null) {
            return describe(cause);
        }
        if (failure instanceof FileSystemException known) {
            return FileFailures.describe(known);
        }
        if (failure instanceof InvalidPathException invalid) {
            return TypedPaths.explain(invalid, Host.current() == Host.WINDOWS);
        }
        String message = failure.getMessage();
        if (failure instanceof IOException && message != null) {
            return message;
        }
        return "Dualcam has a bug: " + failure + ". Please report it.";
    }
}
