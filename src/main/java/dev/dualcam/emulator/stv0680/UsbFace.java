package dev.dualcam.emulator.stv0680;

import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.emulator.usb.UsbDescriptors;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.link.usb.UsbRequest;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Map;

/** The camera as USB sees it: commands are vendor requests, and bulk data comes from one endpoint. */
final class UsbFace implements UsbDevice {
    /** USB 1.10, vendor class, 8-byte control packets, 0553:0202, two strings, one configuration. */
    private static final String DEVICE = "12 01 10 01 ff 00 00 08 53 05 02 02 00 00 01 02 00 01";
    /** Interface 0: setting 0 has no endpoint, setting 1 has bulk IN 82 of 64 bytes. */
    private static final String CONFIGURATION = "09 02 22 00 01 01 00 a0 23"
            + " 09 04 00 00 00 ff 00 00 00"
            + " 09 04 00 01 01 ff 00 00 00"
            + " 07 05 82 02 40 00 00";

    private static final Map<Integer, String> STRINGS = Map.of(1, "STMicroelectronics", 2, "USB Dual-mode Camera");
    private static final UsbDescriptors DESCRIPTORS = new UsbDescriptors(
            HexFormat.ofDelimiter(" ").parseHex(DEVICE),
            HexFormat.ofDelimiter(" ").parseHex(CONFIGURATION),
            STRINGS::get);
    private static final double CIF_UPLOAD_NANOS = 0.15e9;
    private static final double VGA_UPLOAD_NANOS = 0.6e9;

    private final Firmware firmware;
    private final Stv0680Spec spec;
    private final Cable cable;

    UsbFace(Firmware firmware, Stv0680Spec spec, Cable cable) {
        this.firmware = firmware;
        this.spec = spec;
        this.cable = cable;
    }

    @Override
    public UsbDescriptors descriptors() {
        return DESCRIPTORS;
    }

    @Override
    public Cable cable() {
        return cable;
    }

    @Override
    public ControlReply control(UsbRequest setup, int length, byte[] data) {
        synchronized (firmware) {
            if (!firmware.hears(setup.request())) {
                return ControlReply.SILENCE;
            }
            if (length > 0 && setup.isInbound() != Request.receives(setup.request())) {
                return ControlReply.STALL;
            }
            Request request = new Request(
                    setup.request(),
                    setup.value() >> Byte.SIZE,
                    setup.value() & 0xFF,
                    length,
                    ByteBuffer.wrap(data),
                    false);
            return firmware.execute(request)
                    .map(ControlReply::of)
                    .orElse(spec.has(Quirk.REFUSAL_TIMES_OUT) ? ControlReply.SILENCE : ControlReply.STALL);
        }
    }

    @Override
    public boolean losesSelection() {
        synchronized (firmware) {
            return spec.has(Quirk.EARLY_SETTING_LOST) && !firmware.hasAnswered();
        }
    }

    @Override
    public boolean repeatsSelection() {
        return !spec.has(Quirk.REPEATED_SETTING_REFUSED);
    }

    @Override
    public boolean clearsHalts() {
        return !spec.has(Quirk.CLEAR_HALT_REFUSED);
    }

    @Override
    public int bulkPacket(int endpoint, byte[] packet) {
        synchronized (firmware) {
            BulkChannel bulk = firmware.bulk();
            return bulk.isEmpty() ? NAK : bulk.take(packet, 0, packet.length);
        }
    }

    /** Video is paced by its frame rate alone: the datasheet's 15 CIF frames a second outrun its own upload speed. */
    @Override
    public double bulkNanosPerByte() {
        synchronized (firmware) {
            if (!spec.paced() || firmware.isInVideo()) {
                return 0;
            }
            return (spec.isVga() ? VGA_UPLOAD_NANOS : CIF_UPLOAD_NANOS)
                    / spec.fullFormat().sizeBytes();
        }
    }
}
