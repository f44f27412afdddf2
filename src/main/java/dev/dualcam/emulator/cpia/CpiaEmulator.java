package dev.dualcam.emulator.cpia;

import dev.dualcam.emulator.Cable;
import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.usb.UsbDevice;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A camera as its owner meets it, with a button, lamps and a cable. Safe on any thread. */
public final class CpiaEmulator {
    /** What reaches a microscope's stage with both lamps out. */
    private static final double STRAY_LIGHT = 0.005;

    private final CpiaModel model;
    private final Scene scene;
    private final Cable cable = new Cable(this::powerUp);
    private Firmware firmware;
    private double light = 1;

    public CpiaEmulator(CpiaModel model, Scene scene) {
        this.model = model;
        this.scene = scene;
        firmware = new Firmware(model, scene);
    }

    /** A camera that looks at a ball bouncing before a photograph. */
    public static CpiaEmulator demo(CpiaModel model) {
        return new CpiaEmulator(model, new BouncingBall(Scenes.demo()));
    }

    /** The camera on a USB cable, where each packet asked for is a millisecond of its time. */
    public UsbDevice usbDevice() {
        return new CpiaUsbDevice(this, model);
    }

    /** The camera on a parallel cable, keeping time by {@code nanoClock}. */
    public Peripheral parallelPeripheral(LongSupplier nanoClock) {
        return new Ieee1284Peripheral(new ParallelInterface(this, nanoClock));
    }

    public Cable cable() {
        return cable;
    }

    public synchronized void pressButton() {
        firmware.ports().pressButton();
    }

    /** Sets the light on the scene, where 1 is an ordinary room. */
    public synchronized void setLight(double light) {
        this.light = light;
    }

    public synchronized boolean isUpperLampLit() {
        return firmware.ports().isUpperLampLit();
    }

    public synchronized boolean isLowerLampLit() {
        return firmware.ports().isLowerLampLit();
    }

    public synchronized boolean isInHighPower() {
        return firmware.isInHighPower();
    }

    /** Loses every setting, as a power cut or the camera's watchdog would make it. */
    public synchronized void powerUp() {
        firmware = new Firmware(model, scene);
    }

    synchronized byte @Nullable [] execute(Request request, boolean wantsReply) {
        return firmware.execute(request, wantsReply);
    }

    synchronized void pass(long millis, int busBytesPerSecond) {
        int lamps = (isUpperLampLit() ? 1 : 0) + (isLowerLampLit() ? 1 : 0);
        firmware.pass(millis, model.isMicroscope() ? light * (STRAY_LIGHT + lamps) : light, busBytesPerSecond);
    }

    synchronized byte @Nullable [] takeFrame() {
        return firmware.grabber().take();
    }

    synchronized void noticeParallelPort() {
        if (model.hasEarlyFirmware()) {
            firmware.raiseStrayErrors();
        }
    }
}
