package dev.dualcam.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.format.sound.BankFile;
import dev.dualcam.sound.StarterBank;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DualcamCameraTest {
    @TempDir
    Path folder;

    @Test
    void nothingThatErasesWorksUntilEverythingIsSaved() throws IOException {
        Path bank = folder.resolve("starter.dcbank");
        BankFile.write(StarterBank.create(), bank);
        try (DualcamCamera camera = DualcamCamera.open("demo:stv0681-vga")) {
            assertThatThrownBy(() -> camera.sendSounds(bank, folder, false)).hasMessageContaining("5 entries");
            assertThatThrownBy(() -> camera.eraseAndStream(folder, image -> false))
                    .hasMessageContaining("5 entries");
            assertThat(camera.list()).hasSize(5);

            assertThat(camera.downloadAndErase(folder).failures()).isEmpty();

            assertThat(camera.list()).isEmpty();
            camera.sendSounds(bank, folder, false);
            List<Integer> widths = new ArrayList<>();
            camera.eraseAndStream(folder, image -> !widths.add(image.getWidth()));
            assertThat(widths).hasSize(1).isSubsetOf(320, 640);
        }
    }

    @Test
    void aPictureFromTheCameraEqualsItsRawFile() throws IOException {
        try (DualcamCamera camera = DualcamCamera.open("demo")) {
            RawPicture fetched = camera.read(camera.list().get(0));
            assertThat(fetched.mosaic())
                    .isEqualTo(RawPicture.read(Path.of("sample-captures/cif/raw/0001.bin"))
                            .mosaic());
            assertThat(Look.values())
                    .allSatisfy(look ->
                            assertThat(fetched.develop(look).getWidth()).isEqualTo(look == Look.NONE ? 356 : 352));
            assertThatThrownBy(() -> camera.read(camera.list().get(9))).hasMessageContaining("not a picture");
            assertThatThrownBy(() -> fetched.save(folder.resolve("no/such.jpg"), Look.NONE))
                    .isExactlyInstanceOf(IOException.class)
                    .hasMessageContaining("Cannot find");
        }
    }
}
