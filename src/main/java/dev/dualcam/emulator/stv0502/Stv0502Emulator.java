package dev.dualcam.emulator.stv0502;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.link.serial.ModemLines;
import dev.dualcam.media.RawFrame;

/** An STV0502 wired to a serial adapter, behind a monochrome CCD. Safe on any thread. */
public final class Stv0502Emulator implements ModemLines {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 240;

    private final SerialInterface bus = new SerialInterface();
    private final SignalPath path;
    private final Scene scene;
    private final double whiteMillivolts;
    private boolean clock = true;
    private boolean hostData = true;

    /**
     * @param whiteMillivolts the CCD's signal for the white of the scene
     * @param clampErrorCodes how far the black level is from its setting; the datasheet allows 2
     */
    public Stv0502Emulator(Scene scene, double whiteMillivolts, int clampErrorCodes) {
        this.scene = scene;
        this.whiteMillivolts = whiteMillivolts;
        this.path = new SignalPath(clampErrorCodes);
    }

    /** A dim scene and a clamp that is a little off, so that calibration has something to do. */
    public static Stv0502Emulator demo() {
        return new Stv0502Emulator(Scenes.testCard(), 90, 2);
    }

    /** What a logic analyser on the data pins would capture now: 16 masked columns, then 320 x 240 pixels. */
    public synchronized RawFrame capture() {
        return path.convert(scene.view(0, WIDTH, HEIGHT), whiteMillivolts, bus.values());
    }

    public synchronized RegisterValues values() {
        return bus.values();
    }

    @Override
    public synchronized void setRts(boolean high) {
        if (high && !clock) {
            bus.clockRises(hostData);
        }
        clock = high;
    }

    @Override
    public synchronized void setDtr(boolean high) {
        hostData = high;
    }

    @Override
    public synchronized boolean isCtsHigh() {
        return bus.output().orElse(hostData);
    }

    /** A closed port lets both of its outputs go high. */
    @Override
    public synchronized void close() {
        setDtr(true);
        setRts(true);
    }
}
