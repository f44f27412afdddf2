package dev.dualcam.emulator.cpia;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** What the camera's packets on the parallel port mean: commands, their data, replies and frames. */
final class ParallelInterface {
    private static final int PACKET_BYTES = 8;
    private static final int LENGTH_AT = 6;
    private static final byte WANTS_REPLY = (byte) 0xC0;
    private static final byte[] NOTHING = {};
    private static final String DEVICE_ID =
            "MFG:VLSI Vision Ltd;MDL:PPC2 Camera;CMD:CPIA_1-20;CLS:MEDIA;DES:Parallel Port Camera;";

    /** A round figure for an ECP port, which the compressor is left to aim at. */
    private static final int BYTES_PER_SECOND = 800_000;

    private final CpiaEmulator camera;
    private final LongSupplier nanoClock;
    private long thenMillis;
    private byte[] commandAwaitingData = NOTHING;
    private byte[] reply = NOTHING;

    ParallelInterface(CpiaEmulator camera, LongSupplier nanoClock) {
        this.camera = camera;
        this.nanoClock = nanoClock;
        thenMillis = nowMillis();
        camera.noticeParallelPort();
    }

    boolean isConnected() {
        return camera.cable().isPluggedIn();
    }

    byte[] deviceId() {
        byte[] text = DEVICE_ID.getBytes(StandardCharsets.US_ASCII);
        int length = Short.BYTES + text.length;
        return ByteBuffer.allocate(length).putShort((short) length).put(text).array();
    }

    void receive(byte[] packet) {
        long now = nowMillis();
        camera.pass(now - thenMillis, BYTES_PER_SECOND);
        thenMillis = now;
        byte[] pending = commandAwaitingData;
        commandAwaitingData = NOTHING;
        if (pending.length > 0) {
            execute(pending, packet);
        } else if (packet.length == PACKET_BYTES && packet[0] != WANTS_REPLY && packet[LENGTH_AT] != 0) {
            commandAwaitingData = packet;
        } else if (packet.length == PACKET_BYTES) {
            execute(packet, NOTHING);
        }
    }

    byte[] takeReply() {
        byte[] taken = reply;
        reply = NOTHING;
        return taken;
    }

    byte[] takeFrame() {
        return Objects.requireNonNullElse(camera.takeFrame(), NOTHING);
    }

    private void execute(byte[] command, byte[] data) {
        ByteBuffer fields = ByteBuffer.wrap(command).order(ByteOrder.LITTLE_ENDIAN);
        boolean wantsReply = command[0] == WANTS_REPLY;
        Request request = Request.of(Byte.toUnsignedInt(command[1]), fields.getChar(2), fields.getChar(4), data);
        byte[] result = camera.execute(request, wantsReply);
        reply = wantsReply && result != null ? result : NOTHING;
    }

    private long nowMillis() {
        return TimeUnit.NANOSECONDS.toMillis(nanoClock.getAsLong());
    }
}
