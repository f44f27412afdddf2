package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;

/** Finds out whether a camera is there, and brings it to idle from whatever another program left it doing. */
final class Handshake {
    private static final int PING_WORD = 0x55AA;
    /** A camera may be silent for a second after it is plugged in, and on serial every other try has the wrong rule. */
    private static final int MOST_PINGS = 16;

    private static final int MOST_SILENT_PINGS = 8;
    private static final Duration PAUSE = Duration.ofMillis(100);
    private static final int STARTING_POLLS = 50;
    /** Long enough for a picture to be stored. A transfer that was left hanging stays busy for ever. */
    private static final int BUSY_POLLS = 15;

    private Handshake() {}

    static void perform(Channel channel) throws IOException {
        ping(channel);
        UserInfo.Mode mode = awaitIdle(channel);
        if (mode != UserInfo.Mode.IDLE) {
            channel.retrying(() -> {
                channel.abort();
                return true;
            });
        }
    }

    private static void ping(Channel channel) throws IOException {
        int silences = 0;
        for (int tries = 1; ; tries++) {
            try {
                if (ByteBuffer.wrap(channel.exchange(Request.of(Opcode.PING, PING_WORD)))
                                .getChar()
                        == PING_WORD) {
                    return;
                }
            } catch (LinkException failure) {
                if (!failure.isTransient()) {
                    throw failure;
                }
                silences += failure.reason() == LinkException.Reason.TIMEOUT ? 1 : 0;
            }
            if (tries == MOST_PINGS || silences == MOST_SILENT_PINGS) {
                throw new CameraException(
                        channel.usb().isPresent()
                                ? "The camera does not answer. Unplug it, wait a few seconds and plug it in again."
                                : "No camera answers on that serial port. Wake it with its mode button, and check the"
                                        + " cable and the port's name.");
            }
            Threads.pause(PAUSE.multipliedBy(Math.min(tries - 1, 2)));
        }
    }

    private static UserInfo.Mode awaitIdle(Channel channel) throws IOException {
        for (int polls = 0; ; polls++) {
            UserInfo.Mode mode;
            try {
                mode = UserInfo.parse(channel.send(Request.of(Opcode.GET_USER_IO, 0)))
                        .mode();
            } catch (RefusedException olderFirmware) {
                return UserInfo.Mode.UNKNOWN;
            } catch (LinkException failure) {
                // Firmware that lacks the command may also ignore it, and note no error.
                if (!failure.isTransient()) {
                    throw failure;
                }
                return UserInfo.Mode.UNKNOWN;
            }
            int patience =
                    mode == UserInfo.Mode.STARTING ? STARTING_POLLS : mode == UserInfo.Mode.BUSY ? BUSY_POLLS : 0;
            if (polls >= patience) {
                return mode;
            }
            Threads.pause(PAUSE);
        }
    }
}
