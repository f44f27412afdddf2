package dev.dualcam.link.usb;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** One alternate setting of an interface, as a device's descriptors give it. */
public record AlternateSetting(int interfaceNumber, int alternate, List<Endpoint> endpoints) {
    private static final int INTERFACE = 4;
    private static final int ENDPOINT = 5;
    private static final int SHORTEST_DESCRIPTOR = 7;

    /** The four kinds of USB transfer. */
    public enum TransferType {
        CONTROL,
        ISOCHRONOUS,
        BULK,
        INTERRUPT
    }

    /** An endpoint, whose address includes its direction bit, as in 0x82. */
    public record Endpoint(int address, TransferType type, int packetBytes) {
        private static final int INBOUND = 0x80;
        private static final int TYPE_BITS = 0x03;
        private static final int PACKET_SIZE_BITS = 0x7FF;

        static Endpoint of(byte address, byte attributes, short maxPacketSize) {
            TransferType type =
                    switch (attributes & TYPE_BITS) {
                        case 0 -> TransferType.CONTROL;
                        case 1 -> TransferType.ISOCHRONOUS;
                        case 2 -> TransferType.BULK;
                        default -> TransferType.INTERRUPT;
                    };
            return new Endpoint(Byte.toUnsignedInt(address), type, maxPacketSize & PACKET_SIZE_BITS);
        }

        public boolean isInbound() {
            return (address & INBOUND) != 0;
        }
    }

    public AlternateSetting {
        endpoints = List.copyOf(endpoints);
    }

    /** The settings in a configuration descriptor and all that follows it, in their order. A cut end is ignored. */
    public static List<AlternateSetting> allIn(byte[] configuration) {
        List<AlternateSetting> found = new ArrayList<>();
        ByteBuffer in = ByteBuffer.wrap(configuration).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + SHORTEST_DESCRIPTOR <= in.limit(); at += Math.max(2, in.get(at) & 0xFF)) {
            if (in.get(at + 1) == INTERFACE) {
                found.add(new AlternateSetting(in.get(at + 2) & 0xFF, in.get(at + 3) & 0xFF, List.of()));
            } else if (in.get(at + 1) == ENDPOINT && !found.isEmpty()) {
                Endpoint endpoint = Endpoint.of(in.get(at + 2), in.get(at + 3), in.getShort(at + 4));
                found.add(found.remove(found.size() - 1).with(endpoint));
            }
        }
        return List.copyOf(found);
    }

    public boolean has(TransferType type) {
        return endpoints.stream().anyMatch(endpoint -> endpoint.type() == type);
    }

    private AlternateSetting with(Endpoint endpoint) {
        List<Endpoint> more = new ArrayList<>(endpoints);
        more.add(endpoint);
        return new AlternateSetting(interfaceNumber, alternate, more);
    }
}
