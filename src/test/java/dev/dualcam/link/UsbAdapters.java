package dev.dualcam.link;

import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.emulator.usb.UsbDescriptors;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.link.i2c.I2cLink;
import dev.dualcam.link.usb.UsbRequest;
import java.util.HexFormat;

/** Two common USB adapters, as far as Linux's drivers for them look, each wired to an emulated chip. */
final class UsbAdapters {
    private UsbAdapters() {}

    /** An i2c-tiny-usb bus with one device, at this address. */
    static UsbDevice i2c(int address, I2cLink chip) {
        return new Adapter("030431C60001", "09021200010100800A" + "0904000000FF000000") {
            private byte[] written = {};
            private boolean acknowledged;

            @Override
            public ControlReply control(UsbRequest request, int length, byte[] data) {
                return switch (request.request()) {
                    case 1 -> ControlReply.of(new byte[] {1, 0, 0, 0}); // It does plain I2C.
                    case 3 -> ControlReply.of(new byte[] {(byte) (acknowledged ? 1 : 2)});
                    case 4, 5, 6, 7 -> message(request, length, data);
                    default -> ControlReply.DONE;
                };
            }

            private ControlReply message(UsbRequest request, int length, byte[] data) {
                acknowledged = request.index() == address;
                boolean endsTransfer = (request.request() & 2) != 0;
                try {
                    if (request.isInbound()) {
                        return ControlReply.of(chip.writeThenRead(written, length));
                    }
                    written = data;
                    if (acknowledged && endsTransfer) {
                        chip.write(data);
                    }
                    return ControlReply.DONE;
                } catch (LinkException failure) {
                    return ControlReply.STALL;
                }
            }
        };
    }

    /** An FT232R, whose pins are low when asserted. */
    static UsbDevice serial(Stv0502Emulator chip) {
        return new Adapter(
                "030401600006", "09022000010100802D" + "0904000002FFFFFF00" + "07058102400000" + "07050202400000") {
            @Override
            public ControlReply control(UsbRequest request, int length, byte[] data) {
                if (request.request() == 1 && (request.value() & 0x100) != 0) {
                    chip.setDtr((request.value() & 1) == 0);
                }
                if (request.request() == 1 && (request.value() & 0x200) != 0) {
                    chip.setRts((request.value() & 2) == 0);
                }
                if (request.request() == 5) {
                    return ControlReply.of(new byte[] {(byte) (chip.isCtsHigh() ? 0x01 : 0x11), 0x60});
                }
                return request.isInbound() ? ControlReply.of(new byte[length]) : ControlReply.DONE;
            }
        };
    }

    private abstract static class Adapter implements UsbDevice {
        private final Cable cable = new Cable();
        private final UsbDescriptors descriptors;

        Adapter(String idAndRelease, String configuration) {
            HexFormat hex = HexFormat.of();
            descriptors = new UsbDescriptors(
                    hex.parseHex("1201100100000008" + idAndRelease + "00000001"),
                    hex.parseHex(configuration),
                    index -> null);
        }

        @Override
        public UsbDescriptors descriptors() {
            return descriptors;
        }

        @Override
        public Cable cable() {
            return cable;
        }
    }
}
