package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.link.LinkException;
import java.io.IOException;
import org.slf4j.LoggerFactory;

/** Counts the faults that a stream survives, and tells those apart from the ones that it cannot. */
final class Faults {
    private long total;

    /** Whether the camera may well work at the next try. */
    private static boolean mayPass(IOException failure) {
        return (failure instanceof LinkException link && link.isTransient())
                || (failure instanceof RefusedException refusal && refusal.passes());
    }

    /** Runs one step of leaving a stream, so that its failure does not keep the next from being tried. */
    static void tidy(String what, Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            LoggerFactory.getLogger(Faults.class).debug("Could not {}", what, failure);
        }
    }

    /** A command or two. */
    @FunctionalInterface
    interface Step {
        void run() throws IOException;
    }

    void count() {
        total++;
    }

    /** Counts a failure that may pass, and throws any other. */
    void survive(IOException failure) throws IOException {
        if (!mayPass(failure)) {
            throw failure;
        }
        total++;
    }

    long total() {
        return total;
    }
}
