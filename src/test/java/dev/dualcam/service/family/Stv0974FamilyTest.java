package dev.dualcam.service.family;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.parport.EmulatedPpdev;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.i2c.FakeI2cDev;
import dev.dualcam.link.linux.DeviceFile;
import dev.dualcam.service.CameraAddress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Stv0974FamilyTest {
    private final Stv0974Emulator emulator = new Stv0974Emulator(Scenes.testCard(), Waiting.NONE);
    private final List<Path> opened = new ArrayList<>();

    @Test
    void anI2cAddressReachesTheChipThroughIoctlsAndSetsItsClock() throws IOException {
        FakeI2cDev bus = new FakeI2cDev(0x04, emulator.i2c());
        try (Camera camera = open(bus, "stv0974-i2c:bus,address=0x04,clock=13,video=a,b.bin")) {
            assertThat(camera.capability(LiveSource.class)).isPresent();
        }

        assertThat(opened).containsExactly(Path.of("bus"));
        assertThat(bus.calls)
                .contains("I2C_RDWR {04 0 e000} {04 1 length 1}")
                .containsSubsequence("I2C_RDWR {04 0 a00468}", "I2C_RDWR {04 0 a00500}");
        assertThat(bus.closed).isTrue();
    }

    @Test
    void withoutVideoThereAreOnlyRegisters() throws IOException {
        Camera camera = open(new FakeI2cDev(0x08, emulator.i2c()), "stv0974-i2c:bus");

        assertThat(camera.capability(LiveSource.class)).isEmpty();
        assertThat(camera.capability(Registers.class)).isPresent();
    }

    @Test
    void theOtherReadingOfTheAddressIsFoundWithReadsAlone() throws IOException {
        FakeI2cDev bus = new FakeI2cDev(0x04, emulator.i2c());

        assertThat(open(bus, "stv0974-i2c:bus").capability(Registers.class)).isPresent();

        assertThat(bus.unanswered).containsExactly("08 read");
        assertThat(bus.calls)
                .filteredOn(call -> call.startsWith("I2C_RDWR"))
                .first()
                .isEqualTo("I2C_RDWR {04 1 length 1}");
    }

    @Test
    void silenceAtBothAddressesIsNamed() {
        FakeI2cDev bus = new FakeI2cDev(0x10, emulator.i2c());

        assertThatThrownBy(() -> open(bus, "stv0974-i2c:bus")).hasMessageContaining("Neither 0x08 nor 0x04");
        assertThat(bus.closed).isTrue();
    }

    @Test
    void aParallelPortAddressUsesTheMicroprocessorInterface() throws IOException {
        Camera camera = open(EmulatedPpdev.bidirectional(emulator.pins()), "stv0974-parport:port,clock=6.5");

        assertThat(camera.identity().link()).isEqualTo("parallel port");
        assertThat(emulator.peek(0xA004)).isEqualTo(0x34);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            stv0974-i2c:bus,clock=40         | It takes 6.5 to 26 MHz
            stv0974-i2c:bus,address=0x80     | from 0x01 to 0x77
            stv0974-i2c:bus,video=           | name is missing
            stv0974-i2c:,clock=13            | name is missing
            stv0974-i2c:bus,clock=9,clock=9  | each given once
            stv0974-parport:port,video=file  | options, each given once, are: clock
            """)
    void aWrongAddressOpensNothing(String address, String reason) {
        assertThatThrownBy(() -> open(null, address))
                .isInstanceOf(BadAddressException.class)
                .hasMessageContaining(reason);
        assertThat(opened).isEmpty();
    }

    private Camera open(DeviceFile file, String address) throws IOException {
        Stv0974Family family = new Stv0974Family(device -> {
            opened.add(device);
            return file;
        });
        return family.open(CameraAddress.parse(address), Trace.NONE).camera();
    }
}
