package dev.dualcam.emulator.cpia;

import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.emulator.usb.UsbDescriptors;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.link.usb.UsbRequest;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;

/** The camera's USB side: commands on the control pipe, and frames cut into a packet a millisecond. */
final class CpiaUsbDevice implements UsbDevice {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");
    private static final byte[] DEVICE_HEAD = HEX.parseHex("12 01 00 01 00 00 00 08");
    private static final byte[] DEVICE_TAIL = HEX.parseHex("00 00 00 01");
    private static final byte[] CONFIGURATION = HEX.parseHex("09 02 49 00 01 01 00 80 C8");
    private static final byte[] INTERFACE_HEAD = HEX.parseHex("09 04");
    private static final byte[] INTERFACE_TAIL = HEX.parseHex("01 FF 00 FF 00");
    private static final byte[] ENDPOINT_HEAD = HEX.parseHex("07 05 81 01");
    private static final int DEVICE_BYTES = 18;
    private static final int CONFIGURATION_BYTES = 73;
    private static final int LONGEST_DATA = 8;
    private static final int END_MARK_BYTES = 4;
    private static final byte PADDING = (byte) 0xFF;
    private static final int PACKETS_PER_SECOND = 1000;

    private final CpiaEmulator camera;
    private final UsbDescriptors descriptors;
    private ByteBuffer upload = ByteBuffer.allocate(0);
    private boolean gapDue;

    CpiaUsbDevice(CpiaEmulator camera, CpiaModel model) {
        this.camera = camera;
        descriptors = new UsbDescriptors(device(model), configuration(model), index -> "USB Camera");
    }

    @Override
    public UsbDescriptors descriptors() {
        return descriptors;
    }

    @Override
    public Cable cable() {
        return camera.cable();
    }

    @Override
    public ControlReply control(UsbRequest request, int length, byte[] data) {
        boolean vendor = request.type() == UsbRequest.VENDOR_IN || request.type() == UsbRequest.VENDOR_OUT;
        if (!vendor || length > LONGEST_DATA) {
            return ControlReply.STALL;
        }
        byte[] reply = camera.execute(
                Request.of(request.request(), request.value(), request.index(), data), request.isInbound());
        if (reply == null) {
            return ControlReply.STALL;
        }
        if (!camera.isInHighPower()) {
            upload = ByteBuffer.allocate(0);
        }
        return request.isInbound() ? ControlReply.of(reply) : ControlReply.DONE;
    }

    @Override
    public int isochronousPacket(int endpoint, byte[] packet) {
        if (packet.length == 0) {
            return 0;
        }
        camera.pass(1, packet.length * PACKETS_PER_SECOND);
        if (!upload.hasRemaining() && !beginUpload()) {
            return 0;
        }
        int size = Math.min(packet.length, upload.remaining());
        upload.get(packet, 0, size);
        if (size < END_MARK_BYTES) {
            // Some drivers look for the whole end mark in the last packet.
            Arrays.fill(packet, size, END_MARK_BYTES, PADDING);
            return END_MARK_BYTES;
        }
        return size;
    }

    /** Leaves at least one empty packet after each frame, which is how some drivers know that it has ended. */
    private boolean beginUpload() {
        byte[] frame = gapDue ? null : camera.takeFrame();
        gapDue = frame != null;
        if (frame != null) {
            upload = ByteBuffer.wrap(frame);
        }
        return frame != null;
    }

    private static byte[] device(CpiaModel model) {
        return ByteBuffer.allocate(DEVICE_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(DEVICE_HEAD)
                .putShort((short) model.id().vendor())
                .putShort((short) model.id().product())
                .putShort((short) model.release())
                .put(DEVICE_TAIL)
                .array();
    }

    private static byte[] configuration(CpiaModel model) {
        ByteBuffer out = ByteBuffer.allocate(CONFIGURATION_BYTES).order(ByteOrder.LITTLE_ENDIAN);
        out.put(CONFIGURATION);
        for (int alternate = 0; alternate < model.packetSizes().size(); alternate++) {
            out.put(INTERFACE_HEAD)
                    .put((byte) model.interfaceNumber())
                    .put((byte) alternate)
                    .put(INTERFACE_TAIL);
            byte everyMillisecond = 1;
            out.put(ENDPOINT_HEAD)
                    .putShort(model.packetSizes().get(alternate).shortValue())
                    .put(everyMillisecond);
        }
        return out.array();
    }
}
