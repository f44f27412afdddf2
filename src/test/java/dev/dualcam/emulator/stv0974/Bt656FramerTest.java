package dev.dualcam.emulator.stv0974;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class Bt656FramerTest {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    @Test
    void linesHaveTheirCodesAndTheFieldAlternates() {
        Bt656Framer framer = new Bt656Framer();

        assertThat(HEX.formatHex(framer.frame(HEX.parseHex("11223344"), 2)))
                .matches("FF0000801122FF00009D(8010)+FF0000803344FF0000B6(8010)+");
        assertThat(HEX.formatHex(framer.frame(HEX.parseHex("11223344"), 2)))
                .matches("FF0000C71122FF0000DA(8010)+FF0000C73344FF0000F1(8010)+");
    }

    @Test
    void pixelsThatWouldSpellACodeAreChangedByTheLeastStepOfBlue() {
        assertThat(HEX.formatHex(new Bt656Framer().frame(HEX.parseHex("FFFF0000FF000080"), 1)))
                .startsWith("FF000080" + "FFFF0100FF000180");
    }
}
