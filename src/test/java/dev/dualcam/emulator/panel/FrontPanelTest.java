package dev.dualcam.emulator.panel;

import static dev.dualcam.emulator.panel.PanelButton.MODE;
import static dev.dualcam.emulator.panel.PanelButton.SHUTTER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0680.sounds.ProvisionalSoundLayout;
import dev.dualcam.emulator.stv0680.MemoMarking;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.Sound;
import dev.dualcam.media.SoundEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrontPanelTest implements PanelListener {
    private static final double TICK_SECONDS = 1 / 64.0;

    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private final List<Sound> heard = new ArrayList<>();
    private double now;
    private int hushes;
    private int changes;
    private FrontPanel panel = new FrontPanel(camera, this, () -> now);

    @Override
    public void play(Sound sound) {
        heard.add(sound);
    }

    @Override
    public void hush() {
        hushes++;
    }

    @Override
    public void memoryChanged() {
        changes++;
    }

    @BeforeEach
    void wake() {
        tap(MODE);
        pass(1);
    }

    @Test
    void wakingBeepsAndShowsTheResolutionThenTheCount() {
        assertHeard(SoundEvent.POWER_ON);
        assertThat(text()).isEqualTo("20");
        hold(MODE, 2.1);
        assertThat(panel.display()).isEqualTo(PanelDisplay.BLANK);
        assertHeard(SoundEvent.POWER_OFF);

        tap(SHUTTER);
        assertThat(camera.entries()).isEmpty();
        tap(MODE);
        assertThat(text()).isEqualTo("Hr");
    }

    @Test
    void sleepsAfterThirtyIdleSeconds() {
        pass(29.5);
        assertThat(panel.display().ledOn()).isTrue();
        pass(1);
        assertThat(panel.display().ledOn()).isFalse();
    }

    @Test
    void theShutterSoundsGoodDarkOrFull() {
        tap(SHUTTER);
        assertHeard(SoundEvent.GOOD_PICTURE);
        assertThat(text()).isEqualTo("19");
        assertThat(changes).isOne();

        camera.body().setLight(0.001);
        tap(SHUTTER);
        assertHeard(SoundEvent.BAD_PICTURE);
        assertThat(text()).isEqualTo("19");

        camera.body().setLight(1);
        camera.takePictures(19);
        tap(SHUTTER);
        assertHeard(SoundEvent.MEMORY_FULL);
        assertThat(text()).isEqualTo("00");
    }

    @Test
    void offersOnlyTheModesThatApply() {
        assertThat(menu()).containsExactly("Ar", "AP", "Ct", "St", "CL", "Lr");
        camera.takePictures(20);
        assertThat(menu()).containsExactly("Ar", "AP", "dP", "Ct", "CL", "Lr");
    }

    @Test
    void anOfferLapsesAfterFiveSeconds() {
        tap(MODE);
        pass(4.9);
        assertThat(text()).isEqualTo("Ar");
        pass(0.2);
        assertThat(text()).isEqualTo("20");
    }

    @Test
    void theCountStopsAt99() {
        panel = new FrontPanel(new Stv0680Emulator(Stv0680Spec.cif()), this, () -> now);
        wake();
        choose("Lr");
        tap(SHUTTER);
        assertHeard(SoundEvent.LOW_RESOLUTION);
        assertThat(text()).isEqualTo("99");
    }

    @Test
    void recordsWhileTheShutterIsDownAndHalfASecondAtLeast() {
        choose("Ar");
        hold(SHUTTER, 2);
        choose("Ar");
        tap(SHUTTER);
        assertThat(camera.body().headers()).extracting(EntryHeader::sizeBytes).containsExactly(22_050L, 5513L);
    }

    @Test
    void aRecordingThatFillsTheMemoryIsKept() {
        camera.takePictures(20);
        choose("Ar");
        hold(SHUTTER, 3);
        assertHeard(SoundEvent.MEMORY_FULL);
        assertThat(camera.body().headers().get(20).sizeBytes()).isEqualTo(2_097_152 - 20 * 103_952);
        assertThat(panel.display().flashing()).isFalse();
    }

    @Test
    void playsMemosNewestFirstUntilModeIsPressed() {
        camera.body().recordMemo(Whistler.samples(6000), MemoMarking.ONE_ROW);
        camera.body().recordMemo(Whistler.samples(7000), MemoMarking.NO_GEOMETRY);
        choose("AP");
        heard.clear();
        tap(SHUTTER);
        tap(SHUTTER);
        hold(SHUTTER, 0.7);
        assertThat(heard).extracting(sound -> sound.samples().length).containsExactly(7000, 6000, 7000, 6000);
        assertThat(panel.display().flashing()).isTrue();
        tap(MODE);
        assertThat(hushes).isOne();
        assertThat(panel.display().flashing()).isFalse();
    }

    @Test
    void aClipRunsAtTheCamerasRateAndIsDeletedWhole() {
        camera.takeClip(2);
        choose("Ct");
        hold(SHUTTER, 0.5);
        assertThat(camera.body().headers()).extracting(EntryHeader::flags).containsExactly(20, 4, 20, 4, 4, 4, 4, 4, 4);

        choose("dC");
        tap(SHUTTER);
        assertThat(panel.display().flashing()).isTrue();
        tap(SHUTTER);
        assertHeard(SoundEvent.CLIP_DELETE);
        assertThat(camera.entries()).hasSize(2);
    }

    @Test
    void clearingNeedsASecondPressWithinFiveSeconds() {
        camera.takePictures(2);
        choose("CL");
        tap(SHUTTER);
        pass(5.1);
        assertThat(text()).isEqualTo("18");
        choose("CL");
        tap(SHUTTER);
        tap(SHUTTER);
        assertThat(text()).isEqualTo("20");
    }

    @Test
    void theSelfTimerBeepsForTenSecondsAndCannotBeStopped() {
        choose("St");
        heard.clear();
        tap(SHUTTER);
        hold(MODE, 9.5);
        assertThat(heard).hasSize(10);
        assertHeard(SoundEvent.SELF_TIMER_2);
        assertThat(camera.entries()).isEmpty();
        pass(0.6);
        assertThat(camera.entries()).hasSize(1);
    }

    @Test
    void playsACustomSoundInPlaceOfTheBuzzerAndCountsItsCost() {
        byte[] click = Whistler.samples(30_000);
        byte[] image = ProvisionalSoundLayout.image(new CameraSounds(Map.of(SoundEvent.GOOD_PICTURE, click)), 2 << 20);
        camera.writeSdram((2 << 20) - image.length, image);
        assertThat(text()).isEqualTo("19");
        tap(SHUTTER);
        assertThat(heard.get(heard.size() - 1).samples())
                .isEqualTo(SampleEncoding.UNSIGNED.decode(click).samples());
    }

    @Test
    void videoDisablesTheButtons() {
        camera.usb().control(new UsbRequest(0x40, 0x09, 0, 0), 0, new byte[0]);
        tap(SHUTTER);
        tap(MODE);
        assertThat(panel.display().state()).isEqualTo(PanelState.WEBCAM);
        assertThat(camera.entries()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ar", "Ct", "St"})
    void aMemoClipOrTimerMakesTheCameraBusyUntilAHostCancelsIt(String code) {
        choose(code);
        assertThat(hostSeesBusy()).isFalse();
        panel.press(SHUTTER);
        pass(0.3);
        assertThat(hostSeesBusy()).isTrue();

        camera.usb().control(new UsbRequest(0x40, 0x04, 0, 0), 0, new byte[0]);
        pass(0.1);
        int stored = camera.entries().size();
        pass(11);
        assertThat(panel.display().state()).isEqualTo(PanelState.READY);
        assertThat(camera.entries()).hasSize(stored);
        assertThat(hostSeesBusy()).isFalse();
    }

    @Test
    void aPictureMakesTheCameraBusyForAMoment() {
        tap(SHUTTER);
        assertThat(hostSeesBusy()).isTrue();
        assertThat(hostSeesBusy()).isFalse();
    }

    private boolean hostSeesBusy() {
        return camera.usb()
                .control(new UsbRequest(0xC0, 0x86, 0, 0), 16, new byte[0])
                .equals(ControlReply.STALL);
    }

    private List<String> menu() {
        List<String> codes = new ArrayList<>();
        for (tap(MODE); panel.display().state() == PanelState.OFFERING; tap(MODE)) {
            codes.add(text());
        }
        return codes;
    }

    private void choose(String code) {
        for (int presses = 0; presses < 10 && !text().equals(code); presses++) {
            tap(MODE);
        }
        assertThat(text()).isEqualTo(code);
    }

    private void assertHeard(SoundEvent event) {
        assertThat(heard.get(heard.size() - 1).samples())
                .isEqualTo(Buzzer.sound(event).samples());
    }

    private String text() {
        return panel.display().text();
    }

    private void tap(PanelButton button) {
        hold(button, 0);
    }

    private void hold(PanelButton button, double seconds) {
        panel.press(button);
        pass(seconds);
        panel.release(button);
    }

    private void pass(double seconds) {
        for (double end = now + seconds; now < end; ) {
            now += TICK_SECONDS;
            panel.tick();
        }
    }
}
