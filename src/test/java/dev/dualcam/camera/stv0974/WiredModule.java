package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.registers.WritePlan;
import dev.dualcam.camera.stv0974.bus.I2cBus;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.i2c.I2cLink;
import dev.dualcam.link.pipe.BytePipe;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/** The real driver on an emulated module over I2C, with a record of the bytes that it writes. */
final class WiredModule {
    /** Never reached when all is well, as the emulator does not sleep. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    final Stv0974Emulator emulator;
    final List<String> written = new ArrayList<>();
    final List<byte[]> video = new ArrayList<>();
    final ModuleBus bus;
    final Camera camera;
    final ModuleRegisters chip;

    WiredModule() throws IOException {
        this(Scenes.testCard(), PATIENCE);
    }

    WiredModule(Scene scene, Duration patience) throws IOException {
        emulator = new Stv0974Emulator(scene, Waiting.NONE);
        bus = new I2cBus(tapped(emulator.i2c()), () -> tapped(emulator.video()), Trace.NONE);
        camera = Stv0974Camera.open(bus, patience);
        chip = (ModuleRegisters) camera.capability(Registers.class).orElseThrow();
    }

    static LiveStream start(Camera camera, String modeId) throws IOException {
        LiveSource source = camera.capability(LiveSource.class).orElseThrow();
        return source.start(source.modes().stream()
                .filter(mode -> mode.id().equals(modeId))
                .findFirst()
                .orElseThrow());
    }

    static void set(Camera camera, String... settings) throws IOException {
        Registers registers = camera.capability(Registers.class).orElseThrow();
        List<Assignment> assignments = new ArrayList<>();
        for (String setting : settings) {
            assignments.add(Assignment.parse(setting));
        }
        WritePlan.of(registers.map(), registers.state(), registers.readAll(), assignments)
                .run(registers);
    }

    LiveStream start(String modeId) throws IOException {
        return start(camera, modeId);
    }

    WiredModule set(String... settings) throws IOException {
        set(camera, settings);
        return this;
    }

    Picture firstPicture(String modeId) throws IOException {
        try (LiveStream stream = start(modeId)) {
            return ((Picture) stream.next()).copy();
        }
    }

    private I2cLink tapped(I2cLink link) {
        return new I2cLink() {
            @Override
            public void write(byte[] bytes) throws LinkException {
                written.add(HexFormat.ofDelimiter(" ").withUpperCase().formatHex(bytes));
                link.write(bytes);
            }

            @Override
            public byte[] writeThenRead(byte[] bytes, int length) throws LinkException {
                return link.writeThenRead(bytes, length);
            }

            @Override
            public void close() {
                link.close();
            }
        };
    }

    private BytePipe tapped(BytePipe pipe) {
        return new BytePipe() {
            @Override
            public byte[] read(Duration timeout) throws IOException {
                byte[] bytes = pipe.read(timeout);
                if (bytes.length > 0) {
                    video.add(bytes);
                }
                return bytes;
            }

            @Override
            public boolean isRecording() {
                return false;
            }

            @Override
            public void close() {
                pipe.close();
            }
        };
    }
}
