package dev.dualcam.sdk;

import dev.dualcam.common.Failures;
import java.io.IOException;

/** Gives every failure the message that the command line would print, and keeps internal types out of the SDK. */
final class Explained {
    @FunctionalInterface
    interface Work<T> {
        T run() throws IOException;
    }

    private Explained() {}

    static <T> T call(Work<T> work) throws IOException {
        try {
            return work.run();
        } catch (IOException failure) {
            throw new IOException(Failures.describe(failure), failure);
        }
    }
}
