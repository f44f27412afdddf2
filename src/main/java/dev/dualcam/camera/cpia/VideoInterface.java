package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The camera's one interface, as its descriptors give it: number 1 on a CPiA and 0 on a CPiA 1.5, with packet sizes
 * that a strap on the board selects.
 *
 * @param settings those that carry video, the widest first
 */
record VideoInterface(int number, List<AlternateSetting> settings) {
    private static final int INTERFACE = 4;
    private static final int ENDPOINT = 5;
    private static final int SHORTEST_DESCRIPTOR = 7;
    private static final int INBOUND = 0x80;
    private static final int TRANSFER_TYPE = 0x03;
    private static final int ISOCHRONOUS = 0x01;
    private static final int PACKET_SIZE_BITS = 0x7FF;

    /** One alternate setting, with its isochronous endpoint. */
    record AlternateSetting(int interfaceNumber, int alternate, int endpoint, int packetBytes) {}

    static VideoInterface parse(byte[] configuration) throws CameraException {
        List<AlternateSetting> found = settingsIn(configuration);
        if (found.isEmpty()) {
            throw new CameraException("This USB device has no video endpoint, so it is not a CPiA camera.");
        }
        int number = found.get(0).interfaceNumber();
        return new VideoInterface(
                number,
                found.stream()
                        .filter(setting -> setting.interfaceNumber() == number)
                        .sorted(Comparator.comparingInt(AlternateSetting::packetBytes)
                                .reversed())
                        .toList());
    }

    private static List<AlternateSetting> settingsIn(byte[] configuration) {
        List<AlternateSetting> found = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(configuration).order(ByteOrder.LITTLE_ENDIAN);
        int number = 0;
        int alternate = 0;
        for (int at = 0; at + SHORTEST_DESCRIPTOR <= in.limit(); at += Math.max(2, unsigned(in, at))) {
            int type = unsigned(in, at + 1);
            if (type == INTERFACE) {
                number = unsigned(in, at + 2);
                alternate = unsigned(in, at + 3);
            } else if (type == ENDPOINT) {
                int address = unsigned(in, at + 2);
                int packetBytes = in.getChar(at + 4) & PACKET_SIZE_BITS;
                boolean video = (address & INBOUND) != 0 && (in.get(at + 3) & TRANSFER_TYPE) == ISOCHRONOUS;
                if (video && packetBytes > 0) {
                    found.add(new AlternateSetting(number, alternate, address, packetBytes));
                }
            }
        }
        return found;
    }

    private static int unsigned(ByteBuffer in, int at) {
        return Byte.toUnsignedInt(in.get(at));
    }
}
