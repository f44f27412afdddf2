package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.parport.DeviceId;
import dev.dualcam.link.parport.Ieee1284;
import dev.dualcam.link.parport.ParallelPort;
import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;

/** Commands by ECP. Replies and frames come by ECP if the port can turn its data lines round, and else by nibbles. */
final class ParallelCpiaLink implements CpiaLink {
    /** Every reply has this length, whatever was asked for. */
    private static final int PACKET_BYTES = 8;

    private final ParallelPort port;
    private final Ieee1284 bus;
    private final Ticker ticker;

    private final DeviceId id;

    ParallelCpiaLink(ParallelPort port, Ticker ticker) throws IOException {
        this.port = port;
        this.ticker = ticker;

        bus = new Ieee1284(port);
        bus.reset();
        id = bus.deviceId();

        if (!isCpia(id)) {
            throw new CameraException("The device on the parallel port, \""
                    + (id.manufacturer() + " " + id.model()).strip()
                    + "\", is not a CPiA camera. Connect the camera straight to the port.");
        }
    }

    /** One datasheet prints CPIA_1-20, and the other CPiA 1.5_1-20. */
    static boolean isCpia(DeviceId id) {
        return id.commandSet().matches("(?i)CPIA[_ ]1.*") && id.deviceClass().equalsIgnoreCase("MEDIA");
    }

    @Override
    public String name() {
        return "parallel port";
    }

    @Override
    public Map<String, String> details() {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("model", id.model());
        details.put("transferMode", port.isBidirectional() ? "ECP" : "nibble");
        return details;
    }

    @Override
    public boolean hasBandwidthChoice() {
        return false;
    }

    @Override
    public void write(UsbRequest request, byte[] data) throws IOException {
        writePacket(commandPacket(request, data.length));
        if (data.length > 0) {
            writePacket(data);
        }
    }

    @Override
    public byte[] read(UsbRequest request, int length) throws IOException {
        writePacket(commandPacket(request, length));
        byte[] reply = new byte[PACKET_BYTES];
        boolean ecp = port.isBidirectional();
        try (Ieee1284.Transfer transfer = bus.negotiate(ecp ? Ieee1284.Mode.ECP : Ieee1284.Mode.NIBBLE)) {
            int count = 0;
            while (count < PACKET_BYTES) {
                if (ecp) {
                    count += transfer.read(reply, count, PACKET_BYTES - count);
                } else {
                    reply[count++] = (byte) transfer.readNibblePair();
                }
            }
        }

        return reply;
    }

    @Override
    public Feed startFeed(CommandChannel commands, Size size, int bandwidth) throws IOException {
        commands.send(Command.SET_GRAB_MODE, 0);
        commands.send(Command.DISCARD_FRAME);
        return new ParallelFeed(bus, port.isBidirectional(), commands, size, ticker);
    }

    @Override
    public void close() {
        port.close();
    }

    private void writePacket(byte[] packet) throws IOException {

        try (Ieee1284.Transfer transfer = bus.negotiate(Ieee1284.Mode.ECP)) {
            transfer.write(packet);
        }
    }

    private static byte[] commandPacket(UsbRequest request, int length) {
        return ByteBuffer.allocate(PACKET_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) request.type())
                .put((byte) request.request())
                .putShort((short) request.value())
                .putShort((short) request.index())
                .putShort((short) length)
                .array();
    }
}
