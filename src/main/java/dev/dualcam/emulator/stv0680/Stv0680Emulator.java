package dev.dualcam.emulator.stv0680;

import dev.dualcam.common.Ticker;
import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.EmulatedSerialLink;
import dev.dualcam.emulator.serial.SerialDevice;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbStack;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import java.util.List;
import java.util.function.Supplier;

/** An emulated STV0681 camera: its links, its body, and a view of its insides for tests. Any thread may call. */
public final class Stv0680Emulator {
    private final Ticker ticker;
    private final Hardware hardware;
    private final Firmware firmware;
    private final Cable cable = new Cable(this::reset);
    private final UsbFace usb;
    private final SerialFace serial;
    private final CameraBody body;

    /** An empty camera, plugged in. */
    public Stv0680Emulator(Stv0680Spec spec) {
        this(spec, Ticker.SYSTEM);
    }

    public Stv0680Emulator(Stv0680Spec spec, Ticker ticker) {
        this.ticker = ticker;
        hardware = Hardware.build(spec, ticker::nanos);
        firmware = new Firmware(hardware);
        usb = new UsbFace(firmware, spec, cable);
        serial = new SerialFace(firmware, hardware, cable);
        body = new CameraBody(firmware, hardware);
    }

    public Stv0680Spec spec() {
        return hardware.spec();
    }

    /** The clock that the camera lives by. */
    public Ticker ticker() {
        return ticker;
    }

    public Cable cable() {
        return cable;
    }

    public CameraBody body() {
        return body;
    }

    public UsbDevice usb() {
        return usb;
    }

    public SerialDevice serial() {
        return serial;
    }

    public UsbLink usbLink() throws LinkException {
        return usbLink(FaultInjector.none());
    }

    /** A link in this process, which waits only if the camera is paced. */
    public UsbLink usbLink(FaultInjector faults) throws LinkException {
        return usbLink(faults, UsbStack.LINUX);
    }

    public UsbLink usbLink(FaultInjector faults, UsbStack stack) throws LinkException {
        return new EmulatedLibUsb(usb, waiting(), faults, stack).link();
    }

    public SerialLink serialLink() throws LinkException {
        return serialLink(FaultInjector.none());
    }

    public SerialLink serialLink(FaultInjector faults) throws LinkException {
        return new EmulatedSerialLink(serial, waiting(), faults);
    }

    /** Stores entries exactly as they are, however odd. They must fit, and their arrays must not change. */
    public Stv0680Emulator load(List<Entry> entries) {
        for (Entry entry : entries) {
            if (!loadLater(entry.header(), entry::bytes)) {
                throw new IllegalArgumentException("no room for " + entry.header());
            }
        }
        return this;
    }

    /** Stores an entry whose bytes are fetched when first wanted. Returns whether there was room. */
    public boolean loadLater(EntryHeader header, Supplier<byte[]> bytes) {
        synchronized (firmware) {
            return hardware.table().append(header, bytes);
        }
    }

    /** Presses the shutter this many times, or until the camera is full. No two pictures are alike. */
    public Stv0680Emulator takePictures(int count) {
        for (int left = Math.min(count, body.picturesLeft()); left > 0; left--) {
            body.takePicture();
        }
        return this;
    }

    public Stv0680Emulator takeClip(int frames) {
        for (int frame = 0; frame < frames; frame++) {
            body.takeClipFrame(frame == 0);
        }
        return this;
    }

    /** A copy of what is stored below the index. */
    public List<Entry> entries() {
        synchronized (firmware) {
            return hardware.table().slots().stream().map(hardware.table()::read).toList();
        }
    }

    /** A copy of the whole memory. */
    public byte[] sdram() {
        synchronized (firmware) {
            return hardware.sdram().read(0, hardware.sdram().size());
        }
    }

    /** Changes memory behind the firmware's back, as to fill it with noise. */
    public void writeSdram(int address, byte[] bytes) {
        synchronized (firmware) {
            hardware.sdram().write(address, bytes);
        }
    }

    /** How often a command has come, obeyed or not. */
    public int timesReceived(int commandId) {
        synchronized (firmware) {
            return firmware.timesReceived(commandId);
        }
    }

    /** Refuses this command once, with any error code. */
    public void refuseNext(int commandId, int errorCode) {
        synchronized (firmware) {
            firmware.refuseNext(commandId, errorCode);
        }
    }

    /** Makes every upload of one entry fail, until it is deleted. */
    public void makeUnreadable(int index) {
        synchronized (firmware) {
            firmware.makeUnreadable(index);
        }
    }

    public VideoCount videoCount() {
        synchronized (firmware) {
            return firmware.videoCount();
        }
    }

    private void reset() {
        synchronized (firmware) {
            firmware.reset();
            serial.reset();
        }
    }

    private Waiting waiting() {
        return spec().paced() ? Waiting.REAL_TIME : Waiting.NONE;
    }
}
