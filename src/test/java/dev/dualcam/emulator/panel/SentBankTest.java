package dev.dualcam.emulator.panel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.SoundMemory;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** From the real driver, over each link, to what the shutter sounds like. */
class SentBankTest implements PanelListener {
    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private final List<Sound> heard = new ArrayList<>();

    @Override
    public void play(Sound sound) {
        heard.add(sound);
    }

    @Override
    public void hush() {}

    @Override
    public void memoryChanged() {}

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theShutterPlaysTheSoundThatWasSent(boolean serial, @TempDir Path library) throws IOException {
        byte[] click = Whistler.samples(20_000);
        try (Camera driver = serial
                ? Stv0680Camera.open(camera.serialLink(), Trace.NONE)
                : Stv0680Camera.open(camera.usbLink(), Trace.NONE)) {
            ErasePermit permit = Gate.of(new Library(library)).open(driver, Erasure.all(), Progress.NONE);
            driver.capability(SoundMemory.class)
                    .orElseThrow()
                    .send(new CameraSounds(Map.of(SoundEvent.GOOD_PICTURE, click)), permit, Progress.NONE);
        }
        FrontPanel panel = new FrontPanel(camera, this, () -> 0);
        panel.press(PanelButton.MODE);
        panel.press(PanelButton.SHUTTER);

        assertThat(heard)
                .extracting(Sound::samples)
                .containsExactly(
                        Buzzer.sound(SoundEvent.POWER_ON).samples(),
                        SampleEncoding.UNSIGNED.decode(click).samples());
        assertThat(panel.display().text())
                .as("20, less one for the sound and one just taken")
                .isEqualTo("18");
    }
}
