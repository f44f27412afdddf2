package dev.dualcam.emulator.usb;

import dev.dualcam.link.usb.UsbId;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The descriptors of a device with one configuration, as chapter 9 of the USB specification lays them out. */
public final class UsbDescriptors {
    private static final int DEVICE = 1;
    private static final int CONFIGURATION = 2;
    private static final int STRING = 3;
    private static final int INTERFACE = 4;
    private static final int ENDPOINT = 5;
    private static final byte[] US_ENGLISH_ONLY = {4, STRING, 0x09, 0x04};

    private final byte[] device;
    private final byte[] configuration;
    private final IntFunction<@Nullable String> strings;
    private final List<Setting> settings = new ArrayList<>();

    /** One alternate setting: its class, subclass and protocol in one number, and each endpoint's packet size. */
    record Setting(int interfaceNumber, int alternate, int classTriple, Map<Integer, Integer> packetBytes) {}

    /** {@code strings} gives the string for an index from 1, or null where there is none. */
    public UsbDescriptors(byte[] device, byte[] configuration, IntFunction<@Nullable String> strings) {
        this.device = device.clone();
        this.configuration = configuration.clone();
        this.strings = strings;
        ByteBuffer in = ByteBuffer.wrap(configuration).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at < configuration.length; at += Math.max(2, configuration[at] & 0xFF)) {
            if (in.get(at + 1) == INTERFACE) {
                int classTriple = Integer.reverseBytes(in.getInt(at + 5)) >>> Byte.SIZE;
                settings.add(new Setting(in.get(at + 2), in.get(at + 3), classTriple, new HashMap<>()));
            } else if (in.get(at + 1) == ENDPOINT) {
                settings.get(settings.size() - 1).packetBytes.put(in.get(at + 2) & 0xFF, (int) in.getChar(at + 4));
            }
        }
    }

    public UsbId id() {
        return new UsbId(deviceWord(8), deviceWord(10));
    }

    int release() {
        return deviceWord(12);
    }

    private int deviceWord(int offset) {
        return ByteBuffer.wrap(device).order(ByteOrder.LITTLE_ENDIAN).getChar(offset);
    }

    byte[] deviceClassTriple() {
        return Arrays.copyOfRange(device, 4, 7);
    }

    byte[] configuration() {
        return configuration.clone();
    }

    List<Setting> defaultSettings() {
        return settings.stream().filter(setting -> setting.alternate == 0).toList();
    }

    Optional<Setting> setting(int interfaceNumber, int alternate) {
        return settings.stream()
                .filter(setting -> setting.interfaceNumber == interfaceNumber && setting.alternate == alternate)
                .findFirst();
    }

    /** The answer to GET_DESCRIPTOR. */
    ControlReply describe(int type, int index) {
        return switch (type) {
            case DEVICE -> ControlReply.of(device.clone());
            case CONFIGURATION -> index == 0 ? ControlReply.of(configuration()) : ControlReply.STALL;
            case STRING -> index == 0 ? ControlReply.of(US_ENGLISH_ONLY.clone()) : string(strings.apply(index));
            default -> ControlReply.STALL;
        };
    }

    private static ControlReply string(@Nullable String text) {
        if (text == null) {
            return ControlReply.STALL;
        }
        byte[] letters = text.getBytes(StandardCharsets.UTF_16LE);
        ByteBuffer descriptor = ByteBuffer.allocate(letters.length + 2);
        descriptor.put((byte) descriptor.capacity()).put((byte) STRING).put(letters);
        return ControlReply.of(descriptor.array());
    }
}
