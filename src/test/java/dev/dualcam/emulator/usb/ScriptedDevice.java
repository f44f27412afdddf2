package dev.dualcam.emulator.usb;

import dev.dualcam.emulator.Cable;
import dev.dualcam.link.usb.UsbRequest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** A device with a bulk endpoint in setting 1, an isochronous one in setting 2, and a setting 3 that it refuses. */
public final class ScriptedDevice implements UsbDevice {
    public static final int ECHO = 1;

    static final int REFUSED = 2;
    static final int UNANSWERED = 3;
    /** An STV0680's cancel, so that its transport can be tried on this device. */
    static final int OBEYED = 4;

    public final Queue<Integer> packetSizes = new ConcurrentLinkedQueue<>();
    public final Queue<Integer> selections = new ConcurrentLinkedQueue<>();
    public volatile int refusedSetting = 3;
    public volatile Runnable onRefusal = () -> {};
    public volatile boolean repeatsSelection = true;
    public volatile boolean clearsHalts = true;
    final AtomicInteger requests = new AtomicInteger();
    volatile int setting;
    volatile double nanosPerByte;

    private final Cable cable = new Cable();
    private int packets;

    @Override
    public UsbDescriptors descriptors() {
        String configuration = "09023b000101008032 0904000000ff010200 0904000101ff000000 07058202400000"
                + "0904000201ff000000 07058101000101 0904000300ff000000";
        return new UsbDescriptors(
                HexFormat.of().parseHex("12011001ff00000834127856000101000001"),
                HexFormat.of().parseHex(configuration.replace(" ", "")),
                index -> index == 1 ? "Hi" : null);
    }

    @Override
    public Cable cable() {
        return cable;
    }

    @Override
    public ControlReply control(UsbRequest request, int length, byte[] data) {
        requests.incrementAndGet();
        return switch (request.request()) {
            case ECHO -> ControlReply.of(new byte[] {(byte) request.value(), (byte) request.index(), 3, 4});
            case OBEYED -> ControlReply.DONE;
            case REFUSED -> ControlReply.STALL;
            default -> ControlReply.SILENCE;
        };
    }

    @Override
    public boolean selectSetting(int interfaceNumber, int alternateSetting) {
        selections.add(alternateSetting);
        if (alternateSetting == refusedSetting) {
            onRefusal.run();
            return false;
        }
        setting = alternateSetting;
        return true;
    }

    @Override
    public boolean repeatsSelection() {
        return repeatsSelection;
    }

    @Override
    public boolean clearsHalts() {
        return clearsHalts;
    }

    /** Each packet is filled with its number, from 1. */
    @Override
    public int bulkPacket(int endpoint, byte[] packet) {
        Integer size = packetSizes.poll();
        if (size == null) {
            return NAK;
        }
        Arrays.fill(packet, (byte) ++packets);
        return size;
    }

    @Override
    public double bulkNanosPerByte() {
        return nanosPerByte;
    }

    @Override
    public int isochronousPacket(int endpoint, byte[] packet) {
        return packetSizes.isEmpty() ? 0 : bulkPacket(endpoint, packet);
    }

    public void willSend(Integer... sizes) {
        packetSizes.addAll(List.of(sizes));
    }
}
