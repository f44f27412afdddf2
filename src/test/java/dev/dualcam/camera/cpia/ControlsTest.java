package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.usb.ControlReply;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.Picture;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ControlsTest {
    private final Bench bench =
            new Bench(CpiaModel.WEBCAM, (seconds, width, height) -> Likeness.gradient(width, height));

    @ParameterizedTest
    @CsvSource({
        "brightness, 60, A3 3C 30 32 00", "brightness, 60, AA 00 5C 83 00", "brightness, 999, A3 64 30 32 00",
        "contrast, 61, A3 32 40 32 00", "saturation, -5, A3 32 30 00 00", "frame-rate, 2, A7 01 01 00 00",
        "frame-rate, 7, A7 03 00 00 00", "frame-rate, 1, CB 01 19 05 00", "compression, 1, CB 00 1E 05 00",
        "anti-flicker, 1, AA 01 5C 8D 00", "anti-flicker, 2, AA 01 4C 8D 00", "anti-flicker, 1, A9 18 18 16 14",
        "auto-balance, 0, A6 01 20 06 5C", "chroma, 1, C8 00 01 00 00", "decimation, 1, CA 01 01 00 00"
    })
    void aControlSendsItsCommandAndTheStreamGoesOn(String id, int value, String command) throws IOException {
        LiveStream stream = bench.start("64x48");
        bench.commands.clear();
        stream.set(id, value);
        Bench.pictures(stream, 3);
        assertThat(bench.commands).contains(command);
        assertThat(stream.faults()).isZero();
    }

    @Test
    void antiFlickerAt15FramesASecondIsTheWorkedExample() {
        FirmwareVersion firmware = new FirmwareVersion(1, 20, "1.0");
        int step = new SensorRate(true, 1).flickerStep(false);
        SensorExposure stepped = SensorExposure.DEFAULT.inStepsOf(step, firmware);
        assertThat(step).isEqualTo(46);
        assertThat(stepped.toData()).containsExactly(0, 0, 183, 0, 221, 215, 215, 231);
        assertThat(SensorExposure.parse(stepped.toData()).unstepped(firmware)).isEqualTo(SensorExposure.DEFAULT);
        assertThat(new SensorExposure(0, 275, 2).unstepped(firmware)).isEqualTo(new SensorExposure(1, 275, 1));
    }

    @Test
    void flickerStepsAreThoseOfTheTable() {
        assertThat(SensorRate.ALL)
                .extracting(rate -> rate.flickerStep(false))
                .containsExactly(92, 76, 46, 38, 23, 19, 11, 9);
        assertThat(SensorRate.ALL)
                .extracting(rate -> rate.flickerStep(true))
                .containsExactly(76, 64, 38, 32, 19, 16, 9, 8);
    }

    @Test
    void manualExposureTakesOverFromAutomaticAndThenRulesThePicture() throws IOException {
        bench.emulator.setLight(0.4);
        LiveStream stream = bench.start("64x48");
        double automatic = Likeness.mean(Bench.pictures(stream, 20), Picture::green);
        assertThat(Bench.control(stream, "exposure").enabled()).isFalse();

        stream.set("auto-exposure", 0);
        assertThat(Bench.control(stream, "gain").value()).isEqualTo(1);
        assertThat(Bench.control(stream, "exposure").enabled()).isTrue();
        assertThat(Likeness.mean(Bench.pictures(stream, 5), Picture::green)).isCloseTo(automatic, within(8.0));

        stream.set("exposure", 20);
        assertThat(Likeness.mean(Bench.pictures(stream, 20), Picture::green)).isLessThan(automatic / 2);
    }

    @Test
    void manualBalanceTintsThePicture() throws IOException {
        LiveStream stream = bench.start("64x48");
        double before = Likeness.mean(Bench.pictures(stream, 2), Picture::blue);
        stream.set("auto-balance", 0);
        stream.set("blue", 0);
        assertThat(Likeness.mean(Bench.pictures(stream, 3), Picture::blue)).isLessThan(before - 15);
    }

    @Test
    void dimLightSlowsTheSensorUntilTheLightIsBack() throws IOException {
        LiveStream stream = bench.start("48x48");
        bench.emulator.setLight(0.02);
        bench.run(stream, 10);
        assertThat(bench.sent("A7")).containsExactly("A7 00 01 00 00", "A7 01 01 00 00");
        bench.emulator.setLight(1);
        bench.run(stream, 5);
        assertThat(bench.last("A7")).isEqualTo("A7 00 01 00 00");
    }

    @Test
    void earlyFirmwareIsKeptWithinItsLimits() throws IOException {
        Bench early = new Bench(CpiaModel.EARLY);
        LiveStream stream = early.start("48x48");
        stream.set("contrast", 96);
        assertThat(early.last("A3")).isEqualTo("A3 32 50 32 00");
        stream.set("anti-flicker", 1);
        assertThat(early.last("A4 02")).startsWith("A4 02 01 00 01");
        stream.set("auto-exposure", 0);
        stream.set("gain", 3);
        stream.set("exposure", 302);
        assertThat(early.last("A4 02")).startsWith("A4 02 01 01 01 01 00 FF 00");
    }

    @Test
    void antiFlickerThatEarlyFirmwareDropsIsSwitchedOnAgain() throws IOException {
        Bench early = new Bench(CpiaModel.EARLY);
        LiveStream stream = early.start("48x48");
        stream.set("anti-flicker", 1);
        early.run(stream, 2.5);
        assertThat(early.sent("AA 01")).hasSize(1);

        early.control(new UsbRequest(UsbRequest.VENDOR_OUT, 0xAA, 0, 0), 0, new byte[0]);
        early.emulator.setLight(1.3);
        early.run(stream, 2.5);
        assertThat(early.sent("AA 01")).hasSize(2);
    }

    @Test
    void theButtonCountsOncePerPressAndNotAtPowerUp() throws IOException {
        LiveStream stream = bench.start("48x48");
        bench.run(stream, 0.5);
        assertThat(stream.takeButtonPress()).isFalse();
        for (int press = 0; press < 2; press++) {
            bench.emulator.pressButton();
            bench.run(stream, 0.2);
            assertThat(stream.takeButtonPress()).isTrue();
            assertThat(stream.takeButtonPress()).isFalse();
        }
    }

    @Test
    void aLatchThatNeverClearsTakesNoPictures() throws IOException {
        bench.intercept = command -> command.startsWith("23") ? ControlReply.of(new byte[4]) : null;
        LiveStream stream = bench.start("48x48");
        bench.run(stream, 1);
        assertThat(stream.takeButtonPress()).isFalse();
    }

    @Test
    void theMicroscopesLampsFollowTheirControlsAndGoOutAtTheEnd() throws IOException {
        Bench qx3 = new Bench(CpiaModel.QX3);
        LiveStream stream = qx3.start("48x48");
        stream.set("lower-lamp", 1);
        stream.set("upper-lamp", 0);
        assertThat(qx3.emulator.isLowerLampLit()).isTrue();
        assertThat(qx3.emulator.isUpperLampLit()).isFalse();
        stream.close();
        assertThat(qx3.emulator.isLowerLampLit()).isFalse();
        assertThat(qx3.sent("24 02"))
                .containsExactly("24 02 00 E2 00", "24 02 00 E0 00", "24 02 00 E8 00", "24 02 00 EA 00");
    }

    @Test
    void aWebcamHasNoLampsAndItsPortIsLeftAlone() throws IOException {
        try (LiveStream stream = bench.start("48x48")) {
            assertThat(stream.controls()).extracting(Control::id).doesNotContain("upper-lamp", "lower-lamp");
            assertThatThrownBy(() -> stream.set("upper-lamp", 1)).hasMessageContaining("no setting");
        }
        assertThat(bench.sent("24 02")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"saturation, 50", "chroma, 0"})
    void aChangeThatTheCameraRefusesIsUndoneAndTheStreamGoesOn(String id, int before) throws IOException {
        LiveStream stream = bench.start("48x48");
        bench.intercept = command -> command.startsWith("A3") ? ControlReply.STALL : null;
        assertThatThrownBy(() -> stream.set(id, 1)).hasMessageContaining("refused");
        bench.intercept = command -> null;
        assertThat(Bench.control(stream, id).value()).isEqualTo(before);
        Bench.pictures(stream, 2);
    }

    @Test
    void settingsOutlastAChangeOfSize() throws IOException {
        CpiaCamera camera = bench.open();
        Bench.start(camera, "48x48").set("saturation", 10);
        LiveStream second = Bench.start(camera, "64x48");
        assertThat(Bench.control(second, "saturation").value()).isEqualTo(10);
        assertThat(Bench.pictures(second, 1).width()).isEqualTo(64);
    }
}
