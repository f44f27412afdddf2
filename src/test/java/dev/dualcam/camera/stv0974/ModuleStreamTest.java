package dev.dualcam.camera.stv0974;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.bus.I2cBus;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.pipe.BytePipe;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModuleStreamTest {
    private static final Duration IMPATIENT = Duration.ofMillis(2);

    @TempDir
    Path folder;

    @Test
    void theSizeInTheRegistersIsTheFirstMode() throws IOException {
        WiredModule module = new WiredModule().set("size=QCIF", "frame-rate=7.5");

        List<LiveMode> modes =
                module.camera.capability(LiveSource.class).orElseThrow().modes();

        assertThat(modes.get(0)).isEqualTo(new LiveMode("qcif", "QCIF", 176, 144, 7.5, LiveMode.Kind.VIDEO));
        assertThat(modes).extracting(LiveMode::id).doesNotHaveDuplicates().endsWith("viewfinder", "still", "flash");
    }

    @ParameterizedTest
    @ValueSource(strings = {"qqvga", "viewfinder", "still", "flash"})
    void everyControlCanBeTurnedAndAllIsPutBackAfterwards(String mode) throws IOException {
        WiredModule module = new WiredModule().set("size=QQVGA", "input=colour bars");
        RegisterValues before = module.chip.readAll();
        try (LiveStream stream = module.start(mode)) {
            for (int i = 0; i < stream.controls().size(); i++) {
                Control control = stream.controls().get(i);
                int value = control.value() == control.max() ? control.min() : control.max();
                stream.set(control.id(), value);
                assertThat(stream.controls().get(i).value()).as(control.id()).isEqualTo(value);
            }
            assertThat(stream.next()).isNotNull();
            assertThat(stream.faults()).isZero();
        }
        RegisterValues after = module.chip.readAll();
        assertThat(Stv0974Map.MAP.storedFields()).allMatch(field -> after.get(field) == before.get(field));
        assertThat(module.emulator.mode()).isEqualTo(ChipMode.IDLE);
        assertThat(module.emulator.forbiddenWrites()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"still, A0 08 03", "flash, A0 08 06"})
    void eachStillIsAskedForOnce(String mode, String request) throws IOException {
        WiredModule module = new WiredModule().set("size=QQCIF", "format=UYVY", "input=colour bars", "still-frames=9");
        try (LiveStream stream = module.start(mode)) {
            assertThat(module.written).doesNotContain(request);
            assertThat(stream.next()).isNotNull();
            assertThat(stream.next()).isNotNull();
        }
        assertThat(module.written).filteredOn(request::equals).hasSize(2);
        assertThat(module.video).hasSize(2);
    }

    @Test
    void aJpegThatTheScalerCannotMakeIsRefusedAndTheStreamGoesOn() throws IOException {
        WiredModule module = new WiredModule().set("format=UYVY", "input=colour bars");
        try (LiveStream stream = module.start("qqcif")) {
            stream.set("zoom", 1);

            assertThatThrownBy(() -> stream.set("format", 4)).hasMessageContaining("multiple of 16");
            assertThatThrownBy(() -> stream.set("saturation", 145)).hasMessage("Saturation runs from 0 to 144.");
            assertThat(stream.next()).isNotNull();
        }
    }

    @Test
    void aSqueezeOutsideItsRangeIsRefusedBeforeStarting() throws IOException {
        WiredModule module = new WiredModule().set("jpeg=100", "jpeg-control=squeeze");

        assertThatThrownBy(() -> module.start("vga")).hasMessageContaining("from 2 to 67");
    }

    @Test
    void aPassingSensorFaultIsMendedAndCounted() throws IOException {
        WiredModule module = new WiredModule(Scenes.testCard(), IMPATIENT).set("input=colour bars");
        try (LiveStream stream = module.start("qqcif")) {
            module.emulator.fail(StatusCode.SENSOR_BUSY, 1);

            assertThat(stream.next()).isNull();
            assertThat(stream.next()).isNull();
            assertThat(stream.next()).isNotNull();
            assertThat(stream.faults()).isEqualTo(2);
        }
    }

    @ParameterizedTest
    @CsvSource({"SENSOR_SILENT, sensor not responding", "WRONG_SENSOR, only with a VS6552"})
    void aLastingFaultEndsTheStreamWithItsReason(StatusCode fault, String reason) throws IOException {
        WiredModule module = new WiredModule(Scenes.testCard(), IMPATIENT);
        try (LiveStream stream = module.start("qqcif")) {
            module.emulator.fail(fault, Integer.MAX_VALUE);

            assertThatThrownBy(() -> drain(stream, 20))
                    .isInstanceOf(CameraException.class)
                    .hasMessageContaining(reason);
        }
    }

    @Test
    void aFlashThatBringsNoPictureIsNotFiredAgain() throws IOException {
        WiredModule module = new WiredModule(Scenes.testCard(), IMPATIENT);
        try (LiveStream stream = module.start("flash")) {
            module.emulator.fail(StatusCode.TIME_OUT, 1);

            assertThatThrownBy(stream::next).hasMessageContaining("time-out");
        }
        assertThat(module.written).containsOnlyOnce("A0 08 06");
    }

    @Test
    void anotherDeviceAtTheAddressIsNamedAsSuch() {
        Stv0974Emulator emulator = new Stv0974Emulator(Scenes.testCard(), Waiting.NONE);
        emulator.poke(0xA000, 0x12);

        assertThatThrownBy(() -> Stv0974Camera.open(new I2cBus(emulator.i2c(), null, Trace.NONE)))
                .hasMessageContaining("sensor ID reads 0x1280");
    }

    @Test
    void videoFromAFileIsPlayedToItsEnd() throws IOException {
        Camera camera = playing(recording(3));
        try (LiveStream stream = WiredModule.start(camera, "qqcif")) {
            drain(stream, 3);

            assertThatThrownBy(stream::next).isInstanceOf(EOFException.class).hasMessageEndingWith("has ended.");
        }
    }

    @Test
    void videoOfAnotherSizeIsExplained() throws IOException {
        try (LiveStream stream = WiredModule.start(playing(recording(6)), "vga")) {
            assertThatThrownBy(stream::next)
                    .hasMessageContaining("frames are 88 x 72, but the chip is set to 640 x 480");
        }
    }

    private Path recording(int frames) throws IOException {
        WiredModule source = new WiredModule().set("format=UYVY", "input=colour bars");
        try (LiveStream stream = source.start("qqcif")) {
            drain(stream, frames);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        source.video.forEach(bytes::writeBytes);
        return Files.write(folder.resolve("video.bin"), bytes.toByteArray());
    }

    private static Camera playing(Path file) throws IOException {
        Stv0974Emulator emulator = new Stv0974Emulator(Scenes.testCard(), Waiting.NONE);
        Camera camera = Stv0974Camera.open(
                new I2cBus(emulator.i2c(), () -> BytePipe.open(file), Trace.NONE), Duration.ofSeconds(20));
        WiredModule.set(camera, "format=UYVY", "frame-rate=30");
        return camera;
    }

    private static void drain(LiveStream stream, int frames) throws IOException {
        for (int i = 0; i < frames; i++) {
            stream.next();
        }
    }
}
