package dev.dualcam.emulator.cpia;

import dev.dualcam.link.usb.UsbId;
import java.util.List;
import java.util.Optional;

/**
 * A camera to emulate.
 *
 * @param firmwareMinor 20 for 1.20, and 2 for 1.02
 * @param packetSizes of alternate settings 0 to 3
 */
public record CpiaModel(
        String name, UsbId id, int release, int firmwareMinor, int interfaceNumber, List<Integer> packetSizes) {
    private static final UsbId STANDARD_ID = new UsbId(0x0553, 0x0002);
    private static final UsbId QX3_ID = new UsbId(0x0813, 0x0001);
    private static final List<Integer> NORMAL_PACKETS = List.of(0, 448, 704, 960);
    private static final List<Integer> STRAPPED_LOW_PACKETS = List.of(0, 320, 616, 896);

    /** A CPiA 1.5. */
    public static final CpiaModel WEBCAM = new CpiaModel("cpia", STANDARD_ID, 0x0100, 20, 0, NORMAL_PACKETS);

    public static final CpiaModel QX3 = new CpiaModel("cpia-qx3", QX3_ID, 0x0160, 20, 1, NORMAL_PACKETS);

    /** An original CPiA with the oldest firmware and the low-bandwidth strap. */
    public static final CpiaModel EARLY = new CpiaModel("cpia-1.02", STANDARD_ID, 0x0100, 2, 1, STRAPPED_LOW_PACKETS);

    public static final List<CpiaModel> ALL = List.of(WEBCAM, QX3, EARLY);

    public static Optional<CpiaModel> named(String name) {
        return ALL.stream().filter(model -> model.name.equals(name)).findFirst();
    }

    boolean isMicroscope() {
        return id.equals(QX3_ID);
    }

    boolean hasEarlyFirmware() {
        return firmwareMinor <= 2;
    }
}
