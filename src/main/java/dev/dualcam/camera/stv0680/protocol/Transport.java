package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;

/** Carries one command at a time. USB and RS-232 differ only below this line. */
public interface Transport extends AutoCloseable {
    /** Generous, as no reply time is published. Each refusal by silence costs this much. */
    Duration REPLY_TIMEOUT = Duration.ofSeconds(3);

    static boolean mayBeRefusal(LinkException failure) {
        return failure.reason() == LinkException.Reason.STALL || failure.reason() == LinkException.Reason.TIMEOUT;
    }

    /** Returns exactly the data asked for. A refusal is a stall or a time-out, on either link. */
    byte[] exchange(Request request) throws IOException;

    /** Reads the bulk data that the last reply announced. */
    byte[] readBulk(int sizeBytes, Progress progress) throws IOException;

    /** Whether data that nobody asked for is coming, as from an abandoned transfer. Some of it is thrown away. */
    boolean isSending() throws IOException;

    /** Stops any transfer under way, and throws away what is left of it. */
    void abort() throws IOException;

    /** For a camera that has never answered: the likely cause, from what was heard, and its remedy. */
    String whyUnanswered();

    /** The USB endpoint, which video is read from; empty on serial. */
    Optional<BulkEndpoint> usb();

    @Override
    void close();
}
