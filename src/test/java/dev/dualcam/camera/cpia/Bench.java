package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.common.Ticker;
import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.cpia.BouncingBall;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.emulator.usb.UsbDescriptors;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;

/** The driver on the emulator, in the bus's own time, with a tap on the cable that can watch and do harm. */
public final class Bench implements UsbDevice, Ticker {
    /** From {@link #harm}: the packet arrives as it was sent. */
    static final int INTACT = Integer.MAX_VALUE;

    final CpiaEmulator emulator;

    /** Each command as its code, parameters and data in hexadecimal, such as "A3 32 30 32 00". */
    final List<String> commands = new ArrayList<>();

    /** Turns a packet's size into the size to deliver, LOST or {@link #INTACT}. */
    IntUnaryOperator harm = size -> INTACT;

    /** Answers a command in the camera's place, or gives null to let it through. */
    Function<String, ControlReply> intercept = command -> null;

    public ObjIntConsumer<byte[]> tap = (packet, size) -> {};
    int widestGranted = 3;
    int alternate;

    private final UsbDevice device;
    private long nanos;

    public Bench(CpiaModel model, Scene scene) {
        emulator = new CpiaEmulator(model, scene);
        device = emulator.usbDevice();
    }

    Bench(CpiaModel model) {
        this(model, new BouncingBall(Scenes.testCard()));
    }

    public CpiaCamera open() throws IOException {
        return CpiaCamera.onUsb(EmulatedLibUsb.link(this, Waiting.NONE), this, Trace.NONE);
    }

    public LiveStream start(String mode) throws IOException {
        return start(open(), mode);
    }

    static LiveStream start(CpiaCamera camera, String mode) throws IOException {
        return camera.start(camera.modes().stream()
                .filter(each -> each.id().equals(mode))
                .findFirst()
                .orElseThrow());
    }

    /** The picture after {@code count - 1} others. */
    static Picture pictures(LiveStream stream, int count) throws IOException {
        Picture picture = null;
        for (int taken = 0; taken < count; taken++) {
            picture = (Picture) stream.next();
            assertThat(picture).as("picture %d", taken).isNotNull();
        }
        return picture;
    }

    static Control control(LiveStream stream, String id) {
        return stream.controls().stream()
                .filter(each -> each.id().equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** Streams for this much of the bus's time, and returns how many pictures came. */
    public int run(LiveStream stream, double seconds) throws IOException {
        int count = 0;
        for (long end = nanos + (long) (seconds * 1e9); nanos < end; ) {
            count += stream.next() == null ? 0 : 1;
        }
        return count;
    }

    List<String> sent(String code) {
        return commands.stream().filter(command -> command.startsWith(code)).toList();
    }

    String last(String code) {
        return sent(code).get(sent(code).size() - 1);
    }

    @Override
    public ControlReply control(UsbRequest request, int length, byte[] data) {
        ByteBuffer bytes = ByteBuffer.allocate(5 + data.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put((byte) request.request()).putShort((short) request.value()).putShort((short) request.index());
        String command = HexFormat.ofDelimiter(" ")
                .withUpperCase()
                .formatHex(bytes.put(data).array());
        commands.add(command);
        ControlReply forged = intercept.apply(command);
        return forged != null ? forged : device.control(request, length, data);
    }

    @Override
    public int isochronousPacket(int endpoint, byte[] packet) {
        nanos += 1_000_000;
        int size = device.isochronousPacket(endpoint, packet);
        tap.accept(packet, size);
        return Math.min(size, harm.applyAsInt(size));
    }

    @Override
    public boolean selectSetting(int interfaceNumber, int alternateSetting) {
        if (alternateSetting <= widestGranted) {
            alternate = alternateSetting;
        }
        return alternateSetting <= widestGranted;
    }

    @Override
    public UsbDescriptors descriptors() {
        return device.descriptors();
    }

    @Override
    public Cable cable() {
        return device.cable();
    }

    @Override
    public long nanos() {
        return nanos;
    }

    @Override
    public void pause(Duration time) {
        nanos += time.toNanos();
    }
}
