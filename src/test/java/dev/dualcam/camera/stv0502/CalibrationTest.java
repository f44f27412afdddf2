package dev.dualcam.camera.stv0502;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.registers.FrameCalibration;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    private static final Scene WHITE = (seconds, width, height) -> {
        Picture picture = Picture.black(width, height);
        Arrays.fill(picture.pixels(), Picture.pack(255, 255, 255));
        return picture;
    };

    private Stv0502Emulator chip;
    private Camera camera;

    /** Worked by hand: 16 + millivolts x 10^(dB / 20) x 255 / 1550, held to 255. */
    @ParameterizedTest
    @CsvSource({"100, 6, 48.8", "100, 18, 146.8", "20, 30, 120.2", "500, 18, 255"})
    void theSignalPathAmplifiesAndClamps(double millivolts, double decibels, double code) throws IOException {
        connect(millivolts, 0, decibels, 16);

        RawFrame frame = chip.capture();

        assertThat(column(frame, 100).average().orElseThrow()).isCloseTo(code, within(0.3));
        assertThat(column(frame, 0).average().orElseThrow()).isCloseTo(16, within(0.3));
        // Without double sampling, 20 mV of reset noise would spread these over dozens of codes.
        assertThat(column(frame, 0).distinct().count()).isLessThanOrEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"25, 2, 6, 16", "90, -2, 6, 31", "300, 0, 35, 16", "600, 1, 20, 0", "150, -2, 12, 1"})
    void calibrationBringsBlackTo16AndWhiteTo235(double millivolts, int clampError, double decibels, int black)
            throws IOException {
        connect(millivolts, clampError, decibels, black);

        int rounds = 1;
        while (!calibrate().settled()) {
            assertThat(++rounds).isLessThan(8);
        }

        RawFrame frame = chip.capture();
        assertThat(column(frame, 0).average().orElseThrow()).isCloseTo(16, within(0.5));
        assertThat(column(frame, 100).average().orElseThrow()).isCloseTo(235, within(4.0));
    }

    @ParameterizedTest
    @CsvSource({"10, 35.7, dim even at the highest gain", "2000, 6, too bright even for the lowest gain"})
    void aSceneBeyondTheRangeIsSaidToBe(double millivolts, double decibels, String words) throws IOException {
        connect(millivolts, 0, decibels, 16);

        assertThat(calibrate().summary()).contains(words);
    }

    @Test
    void aFrameWithNoMaskedColumnsIsTakenToBeClampedAsSet() throws IOException {
        connect(0, 0, 6, 20);
        byte[] codes = new byte[64];
        Arrays.fill(codes, (byte) 93);

        FrameCalibration.Outcome outcome = calibration().calibrate(new RawFrame(8, 8, codes, true));

        // 219 / 73 is three times, or 9.54 dB more.
        assertThat(outcome.summary()).isEqualTo("Gain is now 15.51 dB and black level 16 LSBs.");
    }

    @Test
    void aDarkFrameOrTheConverterTestChangesNothing() throws IOException {
        connect(0, 0, 12, 20);
        RegisterValues before = chip.values();

        assertThatThrownBy(this::calibrate).hasMessageContaining("dark all over");
        assertThat(chip.values()).isEqualTo(before);
        camera.capability(Registers.class).orElseThrow().set(Stv0502Map.TEST_MODE, Stv0502Map.TEST_ADC_INPUT);
        assertThatThrownBy(this::calibrate).hasMessageContaining("does not see the CCD");
    }

    private void connect(double millivolts, int clampError, double decibels, int black) throws IOException {
        chip = new Stv0502Emulator(WHITE, millivolts, clampError);
        camera = Stv0502Camera.open(chip, Trace.NONE);
        RegisterValues wanted =
                TotalGain.nearest(RegisterValues.POWER_ON, decibels).with(Stv0502Map.BLACK_LEVEL, black);
        camera.capability(Registers.class).orElseThrow().change(RegisterValues.POWER_ON, wanted);
    }

    private FrameCalibration calibration() {
        return camera.capability(FrameCalibration.class).orElseThrow();
    }

    private FrameCalibration.Outcome calibrate() throws IOException {
        return calibration().calibrate(chip.capture());
    }

    private static IntStream column(RawFrame frame, int x) {
        return IntStream.range(0, frame.height()).map(y -> frame.code(x, y));
    }
}
