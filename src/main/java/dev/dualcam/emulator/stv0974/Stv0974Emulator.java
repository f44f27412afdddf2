package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.link.i2c.I2cLink;
import dev.dualcam.link.pipe.BytePipe;

/** An STV0974 module that has just been switched on. Wire up either {@link #i2c} and {@link #video}, or {@link #pins}. */
public final class Stv0974Emulator {
    private static final long SENSOR_SEED = 974;

    private final Core core = new Core();
    private final FrameMaker frames;
    private final ImageFifo fifo;
    private final Waiting waiting;

    public Stv0974Emulator(Scene scene, Waiting waiting) {
        this.frames = new FrameMaker(core, new VideoProcessor(scene, SensorTraits.typical(SENSOR_SEED)));
        this.fifo = new ImageFifo(frames);
        this.waiting = waiting;
    }

    public I2cLink i2c() {
        return new I2cSlave(core);
    }

    public BytePipe video() {
        return new VideoPort(core, frames, waiting);
    }

    /** The microprocessor interface. It is never paced. */
    public Peripheral pins() {
        core.setWatched(true);
        return new HostPins(core, fifo);
    }

    /** How fast the FIFO fills, for each read that the host makes. It starts at 0.5; above 1, the FIFO overflows. */
    public void setFifoBytesPerCycle(double rate) {
        fifo.setBytesPerCycle(rate);
    }

    /** Stops the pictures and reports this status, now and after so many further starts. */
    public void fail(StatusCode status, int furtherStarts) {
        core.fail(status, furtherStarts);
    }

    public ChipMode mode() {
        return core.mode();
    }

    public int peek(int index) {
        return core.peek(index);
    }

    /** Sets a byte of the register file, whatever the mode and the access. */
    public void poke(int index, int value) {
        core.poke(index, value);
    }

    /** How many writes, and requests for a mode, the datasheet forbade and the chip ignored. */
    public int forbiddenWrites() {
        return core.forbiddenWrites();
    }
}
