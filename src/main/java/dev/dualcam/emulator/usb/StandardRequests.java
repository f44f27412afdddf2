package dev.dualcam.emulator.usb;

import dev.dualcam.link.usb.UsbRequest;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** The requests that every USB device answers alike, and the state they keep: settings and halted endpoints. */
final class StandardRequests {
    private static final int TYPE_MASK = 0x60;
    private static final int RECIPIENT_MASK = 0x1F;
    private static final int TO_INTERFACE = 1;
    private static final int TO_ENDPOINT = 2;
    private static final int GET_STATUS = 0;
    private static final int CLEAR_FEATURE = 1;
    private static final int SET_FEATURE = 3;
    private static final int SET_ADDRESS = 5;
    private static final int GET_DESCRIPTOR = 6;
    private static final int GET_CONFIGURATION = 8;
    private static final int SET_CONFIGURATION = 9;
    private static final int GET_INTERFACE = 10;
    private static final int SET_INTERFACE = 11;

    private final UsbDevice device;
    private final Map<Integer, UsbDescriptors.Setting> selected = new HashMap<>();
    private final Set<Integer> halted = new HashSet<>();
    private int configuration = 1;

    StandardRequests(UsbDevice device) {
        this.device = device;
        device.descriptors().defaultSettings().forEach(setting -> selected.put(setting.interfaceNumber(), setting));
    }

    static boolean covers(UsbRequest request) {
        return (request.type() & TYPE_MASK) == 0;
    }

    static UsbRequest setInterface(int interfaceNumber, int alternate) {
        return new UsbRequest(TO_INTERFACE, SET_INTERFACE, alternate, interfaceNumber);
    }

    static UsbRequest clearHalt(int endpoint) {
        return new UsbRequest(TO_ENDPOINT, CLEAR_FEATURE, 0, endpoint);
    }

    ControlReply answer(UsbRequest request) {
        int value = request.value();
        int index = request.index();
        boolean toEndpoint = (request.type() & RECIPIENT_MASK) == TO_ENDPOINT;
        return switch (request.request()) {
            case GET_STATUS -> ControlReply.of(new byte[] {(byte) (toEndpoint && isHalted(index) ? 1 : 0), 0});
            case CLEAR_FEATURE, SET_FEATURE -> {
                if (toEndpoint && !device.clearsHalts()) {
                    yield ControlReply.STALL;
                }
                if (toEndpoint) {
                    setHalted(index, request.request() == SET_FEATURE);
                }
                yield ControlReply.DONE;
            }
            case SET_ADDRESS -> ControlReply.DONE;
            case GET_DESCRIPTOR -> device.descriptors().describe(value >> Byte.SIZE, value & 0xFF);
            case GET_CONFIGURATION -> ControlReply.of(new byte[] {(byte) configuration});
            case SET_CONFIGURATION -> configure(value);
            case GET_INTERFACE -> {
                UsbDescriptors.Setting setting = selected.get(index);
                yield setting == null ? ControlReply.STALL : ControlReply.of(new byte[] {(byte) setting.alternate()});
            }
            case SET_INTERFACE -> device.losesSelection() ? ControlReply.DONE : select(index, value);
            default -> ControlReply.STALL;
        };
    }

    /** The endpoint's packet size, or nothing if the selected settings lack it. */
    OptionalInt packetBytes(int endpoint) {
        for (UsbDescriptors.Setting setting : selected.values()) {
            Integer size = setting.packetBytes().get(endpoint);
            if (size != null) {
                return OptionalInt.of(size);
            }
        }
        return OptionalInt.empty();
    }

    boolean isHalted(int endpoint) {
        return halted.contains(endpoint);
    }

    void setHalted(int endpoint, boolean halt) {
        if (halt) {
            halted.add(endpoint);
        } else {
            halted.remove(endpoint);
        }
    }

    void selectDefaults() {
        List.copyOf(selected.keySet()).forEach(interfaceNumber -> select(interfaceNumber, 0));
    }

    private ControlReply configure(int value) {
        if (value > 1) {
            return ControlReply.STALL;
        }
        configuration = value;
        selectDefaults();
        return ControlReply.DONE;
    }

    private ControlReply select(int interfaceNumber, int alternate) {
        Optional<UsbDescriptors.Setting> setting = device.descriptors().setting(interfaceNumber, alternate);
        if (setting.isEmpty()
                || (setting.get().equals(selected.get(interfaceNumber)) && !device.repeatsSelection())
                || !device.selectSetting(interfaceNumber, alternate)) {
            return ControlReply.STALL;
        }
        selected.put(interfaceNumber, setting.get());
        halted.clear();
        return ControlReply.DONE;
    }
}
