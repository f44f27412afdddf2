package dev.dualcam.link.i2c;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class I2cLinkTest {
    private final FakeI2cDev bus = new FakeI2cDev(0x08, new Stv0974Emulator(Scenes.testCard(), Waiting.NONE).i2c());

    @Test
    void aWriteIsOneMessageAndAReadIsTwoInOneTransfer() throws IOException {
        try (I2cLink link = I2cLink.attach(bus, 0x08)) {
            link.write(new byte[] {(byte) 0x86, 0x00, 0x5A, (byte) 0xC3});

            assertThat(link.writeThenRead(new byte[] {(byte) 0xC6, 0x00}, 2)).containsExactly(0x5A, 0xC3);
        }
        assertThat(bus.calls)
                .containsExactly(
                        "I2C_FUNCS",
                        "I2C_SLAVE 08",
                        "I2C_RDWR {08 0 86005ac3}",
                        "I2C_RDWR {08 0 c600} {08 1 length 2}");
        assertThat(bus.closed).isTrue();
    }

    @Test
    void anSmbusOnlyAdapterIsRefused() {
        bus.functions = 0x0EFF_0000;

        assertThatThrownBy(() -> I2cLink.attach(bus, 0x08)).hasMessageContaining("only SMBus");
        assertThat(bus.closed).isTrue();
    }

    @Test
    void anAddressThatAKernelDriverHoldsIsLeftAlone() {
        bus.addressTaken = true;

        assertThatThrownBy(() -> I2cLink.attach(bus, 0x08)).hasMessageContaining("busy");
        assertThat(bus.calls).noneMatch(call -> call.startsWith("I2C_RDWR"));
        assertThat(bus.closed).isTrue();
    }

    @Test
    void aTransferThatIsCutShortIsAnError() throws IOException {
        bus.cutsShort = true;
        I2cLink link = I2cLink.attach(bus, 0x08);

        assertThatThrownBy(() -> link.writeThenRead(new byte[2], 1)).hasMessageContaining("cut short");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs the ioctls of Linux")
    void theRealKernelRefusesTheIoctlOnAnOrdinaryFile(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("i2c-1"));

        assertThatThrownBy(() -> I2cLink.open(file, 0x08)).hasMessageContaining("not the right kind of device");
        assertThatThrownBy(() -> I2cLink.open(folder.resolve("i2c-2"), 0x08)).hasMessageContaining("Check the name");
    }
}
