package dev.dualcam.camera.stv0974;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.registers.RegisterFile;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.ImageSize;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypedFilesTest {
    @TempDir
    Path folder;

    private Path file(String section) throws IOException {
        return Files.writeString(folder.resolve("it.json"), "{\"version\": 1, \"chip\": \"stv0974\", " + section + "}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"size\": \"CIF.\"", "\"size\": \"ＣＩＦ\"", "\"remarks\": \"mine\", \"size\": \"cif\""})
    void settingsWhoseMeaningIsPlainAreRead(String settings) throws IOException {
        RegisterValues values =
                RegisterFile.load(file("\"settings\": {" + settings + "}"), Stv0974Map.MAP, RegisterValues.POWER_ON);

        assertThat(values.get(OutputChannel.STILL_AND_LIVE.size())).isEqualTo(ImageSize.CIF.code());
    }

    @Test
    void aPatchsNumberInQuotesIsReadUnlessItCouldBeHexadecimal() throws IOException {
        String patches = "\"patches\": [{\"address\": \"0x10\", \"offset\": \"%s\", \"code\": \"02\"}]";

        assertThat(PatchFile.read(file(patches.formatted("8"))).get(0).offset()).isEqualTo(8);
        assertThatThrownBy(() -> PatchFile.read(file(patches.formatted("10")))).hasMessageContaining("\"0x1234\"");
    }
}
