package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraException;
import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;

/** Finds out whether a camera is there, and ends any video or transfer that another program left running. */
final class Handshake {
    private static final int PING_WORD = 0x55AA;

    /** Linux gives a camera one second after it is plugged in. This is by the clock, as a failure may come at once. */
    private static final Duration LONGEST_START = Duration.ofSeconds(10);

    private static final Duration PAUSE = Duration.ofMillis(100);

    private Handshake() {}

    /** A camera that its owner is using is left to finish: the first command that needs it will wait. */
    static void perform(Channel channel, Transport transport) throws IOException {
        ping(channel, transport);
        long startNanos = channel.ticker().nanos();
        UserInfo.Mode mode = channel.activity().now().mode();
        while (mode == UserInfo.Mode.STARTING && !channel.ticker().hasPassed(LONGEST_START, startNanos)) {
            channel.ticker().pause(PAUSE);
            mode = channel.activity().now().mode();
        }
        if (channel.activity().isSendingToNobody(mode)) {
            channel.cancel();
        }
    }

    private static void ping(Channel channel, Transport transport) throws IOException {
        long startNanos = channel.ticker().nanos();
        for (boolean first = true; ; first = false) {
            boolean refused = false;
            try {
                if (ByteBuffer.wrap(channel.exchange(Request.of(Opcode.PING, PING_WORD)))
                                .getChar()
                        == PING_WORD) {
                    return;
                }
            } catch (LinkException unanswered) {
                if (!unanswered.isTransient()) {
                    throw unanswered;
                }
                refused = unanswered.reason() == LinkException.Reason.STALL;
            }
            // A refusal shows that a camera is there, perhaps one that sums by the other rule.
            if (channel.ticker().hasPassed(LONGEST_START.multipliedBy(refused ? 2 : 1), startNanos)) {
                throw new CameraException(transport.whyUnanswered());
            }
            channel.ticker().pause(first ? Duration.ZERO : PAUSE);
        }
    }
}
