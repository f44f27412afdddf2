package dev.dualcam.cli.storage;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real process, through real libusb. */
class RecoverIT {

    @TempDir
    Path library;

    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16))
            .takePictures(1)
            .takeClip(2);

    @Test
    void leavesOutWhatWasSavedUnlessAskedForAll() throws Exception {
        run("download", "--erase");

        assertThat(run("recover")).contains("Nothing new was found", "Left out 3 pictures", "--all");

        JsonNode all = Json.parseObject(run("recover", "--all", "--json"), "output");
        assertThat(all.path("pictures").asInt()).isEqualTo(3);
        assertThat(all.path("alreadySaved").asInt(-1)).isZero();
        assertThat(Path.of(all.path("dump").asText())).hasBinaryContent(camera.sdram());
    }

    private String run(String... call) throws Exception {
        try (UsbIpServer server = Rig.serve(camera.usb())) {
            return Tools.run(Rig.withUsb(server.port(), Tools.dualcam(List.of(call), "--to", library)))
                    .assertSucceeded()
                    .out();
        }
    }
}
