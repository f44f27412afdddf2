package dev.dualcam.camera.stv0974;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the emulator's registers do to the pictures that the driver receives. */
class PicturesTest {
    private static final List<Integer> BARS =
            List.of(0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000);

    @ParameterizedTest
    @CsvSource({
        "vga, 640, 480, 640",
        "cif, 352, 288, 528",
        "qvga, 320, 240, 640",
        "qcif, 176, 144, 528",
        "qqvga, 160, 120, 640",
        "subqcif, 128, 96, 640",
        "qqcif, 88, 72, 528"
    })
    void everySizeOfTable3ShowsItsPartOfTheSensor(String mode, int width, int height, int sourceWidth)
            throws IOException {
        Picture picture = bars().set("format=RGB565").firstPicture(mode);

        assertThat(FrameSize.of(picture)).isEqualTo(new FrameSize(width, height));
        // The white bar ends 80 sensor pixels from the left of the whole picture.
        double edge = (80 - (640 - sourceWidth) / 2.0) * width / sourceWidth;
        assertThat((double) IntStream.range(0, width)
                        .takeWhile(x -> Picture.blue(picture.pixel(x, 0)) > 127)
                        .count())
                .isCloseTo(edge, within(1.0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"RGB332", "RGB444", "RGB565", "UYVY", "JPEG"})
    void colourBarsComeThroughEveryFormat(String format) throws IOException {
        WiredModule module = bars().set("format=" + format);

        assertThat(barsOf(module.firstPicture("qvga"))).isEqualTo(BARS);
        assertThat(module.emulator.forbiddenWrites()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"mirror=on, true, false", "flip=on, false, true"})
    void mirrorsTurnThePictureRound(String setting, boolean horizontal, boolean vertical) throws IOException {
        Picture plain = card().firstPicture("qqvga");
        Picture turned = card().set(setting).firstPicture("qqvga");

        for (int x = 10; x < 160; x += 20) {
            int expected = plain.pixel(horizontal ? 159 - x : x, vertical ? 119 - 20 : 20);
            assertThat(Picture.green(turned.pixel(x, 20))).isCloseTo(Picture.green(expected), within(4));
            assertThat(Picture.red(turned.pixel(x, 20))).isCloseTo(Picture.red(expected), within(12));
        }
        assertThat(turned.pixels()).isNotEqualTo(plain.pixels());
    }

    @Test
    void zoomShowsTheMiddleAtTheSameSizeAndPans() throws IOException {
        WiredModule module = bars().set("format=RGB565");
        try (LiveStream stream = module.start("qqvga")) {
            stream.set("zoom", 5);
            Picture middle = ((Picture) stream.next()).copy();
            module.set("centre-x=82");
            Picture left = (Picture) stream.next();

            assertThat(FrameSize.of(middle)).isEqualTo(new FrameSize(160, 120));
            assertThat(barsOf(middle))
                    .containsExactly(0x00FF00, 0x00FF00, 0x00FF00, 0x00FF00, 0xFF00FF, 0xFF00FF, 0xFF00FF, 0xFF00FF);
            assertThat(barsOf(left)).startsWith(0xFFFFFF).endsWith(0xFFFF00);
        }
    }

    @Test
    void aScalingFactorThatIsTooHighBecomesTheHighestThatFits() throws IOException {
        Picture picture = bars().set("width=320", "height=240", "scale=x6").firstPicture("custom");

        assertThat(barsOf(picture)).isEqualTo(BARS);
    }

    @Test
    void ditherKeepsALevelThatTheFormatLacks() throws IOException {
        // With no contrast the picture is mid-grey, which lies between RGB332's blues of 85 and 170.
        Picture picture = bars().set("format=RGB332", "contrast=0").firstPicture("qqcif");

        assertThat(Arrays.stream(picture.pixels()).map(Picture::blue).distinct())
                .containsExactlyInAnyOrder(85, 170);
        assertThat(Arrays.stream(picture.pixels()).map(Picture::blue).average().orElseThrow())
                .isCloseTo(128, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({
        "gamma=10, 1",
        "gamma=0, -1",
        "exposure=1, 1",
        "exposure=-1, -1",
        "y-floor=7, 1",
        "y-ceiling=15, -1",
        "viewfinder-gamma=15, 0"
    })
    void toneRegistersMoveTheBrightnessTheirWay(String setting, int direction) throws IOException {
        double change =
                brightness(card().set(setting).firstPicture("qqcif")) - brightness(card().firstPicture("qqcif"));

        assertThat(Math.abs(change) < 0.5 ? 0 : (int) Math.signum(change)).isEqualTo(direction);
    }

    @Test
    void noSaturationMakesGrey() throws IOException {
        Picture picture = card().set("saturation=0").firstPicture("qqcif");

        assertThat(Arrays.stream(picture.pixels())
                        .map(pixel -> Math.abs(Picture.red(pixel) - Picture.blue(pixel)))
                        .max()
                        .orElseThrow())
                .isLessThan(6);
    }

    private static WiredModule card() throws IOException {
        return new WiredModule().set("format=UYVY");
    }

    private static WiredModule bars() throws IOException {
        return new WiredModule().set("input=colour bars");
    }

    private static double brightness(Picture picture) {
        return Arrays.stream(picture.pixels()).map(Picture::green).average().orElseThrow();
    }

    /** The middle of each eighth of the width, with each component taken to 0 or 255 if it is within 8 of either. */
    private static List<Integer> barsOf(Picture picture) {
        IntUnaryOperator snap = level -> level <= 8 ? 0 : level >= 247 ? 255 : level;
        return IntStream.range(0, 8)
                .map(bar -> picture.pixel((2 * bar + 1) * picture.width() / 16, picture.height() / 2))
                .mapToObj(pixel -> snap.applyAsInt(Picture.red(pixel)) << 16
                        | snap.applyAsInt(Picture.green(pixel)) << 8
                        | snap.applyAsInt(Picture.blue(pixel)))
                .toList();
    }
}
