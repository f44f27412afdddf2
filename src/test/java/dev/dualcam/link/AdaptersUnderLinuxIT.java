package dev.dualcam.link;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0502.Stv0502Map;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, Linux's own adapter drivers and the emulated chips. */
class AdaptersUnderLinuxIT {
    @TempDir
    Path folder;

    @Test
    void i2cDevCarriesTheStv0974sRegisters() throws Exception {
        Stv0974Emulator chip = new Stv0974Emulator(Scenes.testCard(), Waiting.NONE);

        underLinux(
                // The second address that is tried, so that Linux has to report silence at the first.
                UsbAdapters.i2c(0x04, chip.i2c()),
                "ln -s /dev/$(basename /sys/bus/usb/devices/1-1:1.0/i2c-*) /run/bus; "
                        + registers("stv0974-i2c:/run/bus,clock=13", "--set", "mode=idle", "--set", "mirror=on"));

        assertThat(List.of(chip.peek(0xA004), chip.peek(0xA203))).containsExactly(0x68, 0x01);
        assertThat(folder.resolve("out")).content().containsPattern("sensor-type +552");
    }

    @Test
    void aUsbSerialAdapterClocksTheStv0502AndReopeningItKeepsTheSettings() throws Exception {
        Stv0502Emulator chip = Stv0502Emulator.demo();
        String camera = "stv0502-serial:/dev/ttyUSB0";

        underLinux(UsbAdapters.serial(chip), registers(camera, "--set", "gain=30") + " && " + registers(camera));

        assertThat(chip.values().get(Stv0502Map.AMPLIFIER)).isEqualTo(173);
        assertThat(folder.resolve("out")).content().containsPattern("gain +30.01 dB");
    }

    private void underLinux(UsbDevice adapter, String script) throws Exception {
        try (UsbIpServer server = Rig.serve(adapter)) {
            Tools.run(Rig.withKernel(server.port(), folder, script)).assertSucceeded();
        }
    }

    private static String registers(String camera, String... options) {
        List<String> command = Tools.dualcam("registers", "--camera", camera, List.of(options));
        command.add(1, "-Duser.home=/run");
        return Rig.shell(command) + " >out";
    }
}
