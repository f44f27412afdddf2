package dev.dualcam.service.family;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.stv0974.Stv0974Camera;
import dev.dualcam.camera.stv0974.bus.I2cBus;
import dev.dualcam.camera.stv0974.bus.MicroprocessorBus;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.i2c.I2cLink;
import dev.dualcam.link.linux.DeviceFile;
import dev.dualcam.link.parport.ParallelPort;
import dev.dualcam.link.pipe.BytePipe;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Connection;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** STV0974 modules, on I2C or on a parallel port. */
public final class Stv0974Family implements CameraFamily {
    private static final String I2C = "stv0974-i2c";
    private static final String PARALLEL = "stv0974-parport";

    /** Opens a device file; tests put an emulator behind it. */
    @FunctionalInterface
    interface Devices {
        DeviceFile open(Path device) throws LinkException;
    }

    private final Devices devices;

    public Stv0974Family() {
        this(DeviceFile::open);
    }

    Stv0974Family(Devices devices) {
        this.devices = devices;
    }

    @Override
    public List<String> demoModels() {
        return List.of("stv0974");
    }

    @Override
    public Connection openDemo(String model, Trace trace) throws IOException {
        Stv0974Emulator emulator = new Stv0974Emulator(Scenes.demo(), Waiting.REAL_TIME);
        return new Connection(Stv0974Camera.open(new I2cBus(emulator.i2c(), emulator::video, trace)), emulator);
    }

    @Override
    public List<String> addressForms() {
        return List.of(I2C + ":DEVICE[,video=FILE][,clock=MHZ][,address=0xNN]", PARALLEL + ":DEVICE[,clock=MHZ]");
    }

    @Override
    public Connection open(CameraAddress address, Trace trace) throws IOException {
        boolean i2c = address.scheme().equals(I2C);
        Stv0974Wiring wiring =
                Stv0974Wiring.parse(address.detail(), i2c ? List.of("video", "clock", "address") : List.of("clock"));
        DeviceFile device = devices.open(wiring.device());

        Camera camera = i2c
                ? openI2c(device, wiring, trace)
                : Stv0974Camera.open(MicroprocessorBus.on(ParallelPort.claim(device), trace));
        try {
            if (wiring.clockCode().isPresent()) {
                Registers registers = camera.capability(Registers.class).orElseThrow();
                RegisterValues values = registers.readAll();
                registers.change(
                        values,
                        values.with(SystemRegisters.CLOCK, wiring.clockCode().getAsInt()));
            }
            return Connection.physical(camera);
        } catch (IOException failure) {
            camera.close();
            throw failure;
        }
    }

    private static Camera openI2c(DeviceFile device, Stv0974Wiring wiring, Trace trace) throws IOException {
        BytePipe.Source video = wiring.video()
                .<BytePipe.Source>map(file -> () -> BytePipe.open(file))
                .orElse(null);
        OptionalInt address = wiring.i2cAddress().isPresent()
                ? wiring.i2cAddress()
                : I2cLink.firstAnswering(device, I2cBus.DATASHEET_ADDRESSES);
        // The chip may ignore a read that has no index, so silence is not yet the end.
        I2cLink link = I2cLink.attach(device, address.orElse(I2cBus.DATASHEET_ADDRESSES.get(0)));
        try {
            return Stv0974Camera.open(new I2cBus(link, video, trace));
        } catch (LinkException silent) {
            if (!silent.isTransient() || address.isPresent()) {
                throw silent;
            }
            String hint = " Neither 0x08 nor 0x04 answers a read. To try one address alone, add \",address=0x04\".";
            throw new LinkException(silent.reason(), silent.getMessage() + hint, silent);
        }
    }
}
