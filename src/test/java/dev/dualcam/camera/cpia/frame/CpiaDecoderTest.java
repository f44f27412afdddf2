package dev.dualcam.camera.cpia.frame;

import static dev.dualcam.camera.cpia.frame.Examples.hex;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.cpia.frame.CpiaDecoder.Outcome;
import dev.dualcam.media.Picture;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CpiaDecoderTest {
    private static final String UYVY_ROWS = """
            11 00  80 10 80 10  80 10 80 10  80 10 80 10  80 10 80 10  FD
            11 00  10 EE 10 EE  10 EE 10 EE  10 EE 10 EE  10 EE 10 EE  FD
            11 00  60 30 A0 30  60 30 A0 30  60 30 A0 30  60 30 A0 30  FD
            11 00  20 CC 20 CC  20 CC 20 CC  20 CC 20 CC  20 CC 20 CC  FD
            """;

    private final CpiaDecoder decoder = new CpiaDecoder();

    @Test
    void exampleAIsAnUncompressedFrame() {
        assertThat(Examples.a()).hasSize(128);
        assertThat(decode(Examples.a())).isEqualTo(Outcome.DECODED);
        assertPlanes(
                "1020304050607080 1222324252627282 1424344454647484 1626364656667686",
                "80706050 80808080",
                "8090A0B0 80808080");
    }

    @Test
    void exampleBChangesThePictureOfA() {
        assertThat(Examples.b()).hasSize(91);
        decode(Examples.a());
        assertThat(decode(Examples.b())).isEqualTo(Outcome.DECODED);
        assertPlanes(
                "1020C8CA50607080 1222324252627282 1424344454647484 162636465666E0E2",
                "80646050 80808080",
                "8096A0B0 80808080");
    }

    @Test
    void exampleCFillsItsMissingRowsFromTheirNeighbours() {
        assertThat(Examples.c()).hasSize(83);
        decode(Examples.frame(UYVY_ROWS, 17, 18));
        assertThat(decode(Examples.c())).isEqualTo(Outcome.DECODED);
        assertPlanes(
                "5052101010101010 4041202020202020 3030303030303030 3030303030303030",
                "6E808080 67707070 60606060 60606060",
                "92808080 99909090 A0A0A0A0 A0A0A0A0");
    }

    @Test
    void rowsThatDecimationLeftOutKeepWhatTheCameraLastSent() {
        decode(Examples.frame(UYVY_ROWS, 17, 18));
        decode(Examples.c());
        decode(Examples.frame("02 00 11 FD".repeat(4), 17, 18, 28));
        assertThat(decoder.planes().luma())
                .isEqualTo(hex("5052101010101010 EEEEEEEEEEEEEEEE 3030303030303030 CCCCCCCCCCCCCCCC"));
    }

    @Test
    void everyRowOfADecimated420FrameCarriesColour() {
        String rows = "11 00" + "11 20 13 40".repeat(4) + "FD 11 00" + "31 40 33 80".repeat(4) + "FD";
        assertThat(decode(Examples.frame(rows, 29))).isEqualTo(Outcome.DECODED);
        assertPlanes(
                "1113".repeat(4) + "2123".repeat(4) + "3133".repeat(8),
                "20202020 30303030 40404040 40404040",
                "40404040 60606060 80808080 80808080");
    }

    @Test
    void paddingIsIgnored() {
        decode(Examples.a());
        byte[] padded = Arrays.copyOf(Examples.b(), 200);
        Arrays.fill(padded, 91, 200, (byte) 0xFF);
        assertThat(decode(padded)).isEqualTo(Outcome.DECODED);
    }

    @Test
    void aSkipOf126IsNotTheEndOfTheLine() {
        byte[] reference = Examples.frame(("01 01" + "80".repeat(256) + "FD").repeat(4), 17);
        byte[] change = Examples.frame("06 00 FD 10 20 30 40 FD".repeat(4), 17, 28);
        reference[25] = 16;
        change[25] = 16;
        decode(reference);
        assertThat(decode(change)).isEqualTo(Outcome.DECODED);
        assertThat(decoder.planes().luma()).endsWith(hex("80 80 10 30"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "06 00 05 C8 64 CA 96 FD", // without its final skip
                "03 00 11 05 FD", // skips past the edge
                "06 00 11 C8 64 CA 96 FD", // a pair past the edge
                "03 00 07 0B FD", // odd skips
                "04 00 0D C8 64 FD", // half a pair
                "02 00 11 FC",
                "00 00",
                "FF 7F 11 FD",
                "02 00 11 FD 02 00 11 FD" // a line too many
            })
    void aBadLineIsDamageAndNothingRestsOnIt(String firstRow) {
        decode(Examples.a());
        assertThat(decode(Examples.frame(firstRow + "02 00 11 FD".repeat(3), 28)))
                .isEqualTo(Outcome.DAMAGED);
        assertThat(decode(Examples.b())).isEqualTo(Outcome.NO_REFERENCE);
        decode(Examples.a());
        assertThat(decode(Examples.b())).isEqualTo(Outcome.DECODED);
    }

    @Test
    void changesToAnotherFormatHaveNoReference() {
        decode(Examples.a());
        assertThat(decode(Examples.c())).isEqualTo(Outcome.NO_REFERENCE);
    }

    @Test
    void everyTruncationIsDamage() {
        for (int length = 0; length < Examples.a().length; length++) {
            assertThat(decode(Arrays.copyOf(Examples.a(), length))).isEqualTo(Outcome.DAMAGED);
        }
    }

    @Test
    void coloursAreThoseOfLimitedRangeBt601() {
        YuvPlanes planes = new YuvPlanes(2, 1, true);
        int[] pixels = new int[2];
        int worst = 0;
        for (int code = 0; code < 1 << 24; code += 251) {
            double y = 1.164383 * ((code >> 16) - 16);
            int cb = ((code >> 8) & 0xFF) - 128;
            int cr = (code & 0xFF) - 128;
            planes.luma()[1] = (byte) (code >> 16);
            planes.blue()[0] = (byte) (code >> 8);
            planes.red()[0] = (byte) code;
            planes.convert(pixels);
            worst = Math.max(worst, hundredthsOff(Picture.red(pixels[1]), y + 1.596027 * cr));
            worst = Math.max(worst, hundredthsOff(Picture.green(pixels[1]), y - 0.391762 * cb - 0.812968 * cr));
            worst = Math.max(worst, hundredthsOff(Picture.blue(pixels[1]), y + 2.017232 * cb));
        }
        assertThat(worst).isLessThanOrEqualTo(50);
    }

    private static int hundredthsOff(int got, double exact) {
        return (int) (100 * Math.abs(got - Math.max(0, Math.min(255, exact))));
    }

    private Outcome decode(byte[] frame) {
        return decoder.decode(frame, frame.length);
    }

    private void assertPlanes(String luma, String blue, String red) {
        assertThat(decoder.planes().luma()).isEqualTo(hex(luma));
        assertThat(decoder.planes().blue()).isEqualTo(hex(blue));
        assertThat(decoder.planes().red()).isEqualTo(hex(red));
    }
}
