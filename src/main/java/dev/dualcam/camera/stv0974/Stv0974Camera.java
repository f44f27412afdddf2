package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * An STV0974 module. Opening and closing it leave its registers and its mode alone, so that one command can set it up
 * for whatever uses it next.
 */
public final class Stv0974Camera implements Camera {
    private final ModuleBus bus;
    private final CameraIdentity identity;
    private final List<Capability> capabilities = new ArrayList<>();

    private Stv0974Camera(ModuleBus bus, Duration patience) throws IOException {
        ModuleRegisters chip = new ModuleRegisters(bus, patience);
        chip.awaitBoot();
        RegisterValues values = chip.readAll();
        if (values.get(SystemRegisters.SENSOR_TYPE) != SystemRegisters.VS6552) {
            Register id = SystemRegisters.SENSOR_TYPE.register();
            throw new CameraException("What answers on the " + bus.name() + " link is not an STV0974 with a VS6552: its"
                    + " sensor ID reads " + id.hex(values.get(id)) + ". Check the address and the sensor's wiring.");
        }
        Map<String, String> details = new LinkedHashMap<>();
        details.put("sensor", "VS6552 revision " + values.get(SystemRegisters.SENSOR_REVISION));
        details.put("firmware", SystemRegisters.FIRMWARE.register().hex(values.get(SystemRegisters.FIRMWARE)));
        this.bus = bus;
        this.identity = new CameraIdentity("STV0974 camera module", chip.map().chip(), bus.name(), false, details);
        capabilities.add(chip);
        capabilities.add(new PatchLoader(chip, bus));
        if (bus.carriesPictures()) {
            capabilities.add(new ModuleLiveSource(chip, bus, patience));
        }
    }

    /** Takes over the bus, waits for the chip to boot, and closes the bus if that fails. */
    public static Camera open(ModuleBus bus) throws IOException {
        return open(bus, Duration.ofSeconds(1));
    }

    /** {@code patience} is how long a stream waits for a frame; the other time limits are multiples of it. */
    static Camera open(ModuleBus bus, Duration patience) throws IOException {
        try {
            return new Stv0974Camera(bus, patience);
        } catch (IOException failure) {
            bus.close();
            throw failure;
        }
    }

    @Override
    public CameraIdentity identity() {
        return identity;
    }

    @Override
    public List<Capability> capabilities() {
        return capabilities;
    }

    @Override
    public void close() {
        bus.close();
    }
}
