package dev.dualcam.camera.cpia;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;

/** Sends commands over either link, and repeats those that a camera refuses for no reason, as real ones do. */
final class CommandChannel {
    private static final int TRIES = 4;

    /** Each time-out costs a second, and a camera that is silent twice will stay so. */
    private static final int TRIES_WHEN_SILENT = 2;

    private static final byte[] NO_DATA = {};
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private final CpiaLink link;
    private final Trace trace;

    CommandChannel(CpiaLink link, Trace trace) {
        this.link = link;
        this.trace = trace;
    }

    void send(Command command, int... parameters) throws IOException {
        exchange(command, NO_DATA, parameters);
    }

    void sendData(Command command, int[] data, int... parameters) throws IOException {
        byte[] bytes = new byte[data.length];
        for (int at = 0; at < data.length; at++) {
            bytes[at] = (byte) data[at];
        }
        exchange(command, bytes, parameters);
    }

    /** Returns the bytes of the reply, unsigned. */
    int[] ask(Command command, int... parameters) throws IOException {
        byte[] reply = exchange(command, NO_DATA, parameters);
        int[] values = new int[reply.length];
        Arrays.setAll(values, at -> Byte.toUnsignedInt(reply[at]));
        return values;
    }

    private byte[] exchange(Command command, byte[] data, int[] parameters) throws IOException {
        for (int tries = 1; ; tries++) {
            try {
                byte[] reply = exchangeOnce(command, command.with(parameters), data);
                record(command, parameters, HEX.formatHex(data) + HEX.formatHex(reply));
                return reply;
            } catch (LinkException failure) {
                record(command, parameters, "failed: " + failure.reason());
                int limit = failure.reason() == LinkException.Reason.TIMEOUT ? TRIES_WHEN_SILENT : TRIES;
                if (!failure.isTransient() || tries >= limit) {
                    throw failure;
                }
            }
        }
    }

    private void record(Command command, int[] parameters, String outcome) {
        trace.record((command + " " + Arrays.toString(parameters) + " " + outcome).strip());
    }

    private byte[] exchangeOnce(Command command, UsbRequest request, byte[] data) throws IOException {
        if (!request.isInbound()) {
            link.write(request, data);
            return NO_DATA;
        }
        byte[] reply = link.read(request, command.askedBytes());
        if (reply.length < command.neededBytes()) {
            throw new LinkException(
                    LinkException.Reason.NOISE, "The camera's answer was cut short. Check its cable, and try again.");
        }
        return reply;
    }
}
