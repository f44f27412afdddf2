package dev.dualcam.camera.registers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.stv0502.Stv0502Map;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FieldTest {
    static Stream<RegisterMap> maps() {
        return Stream.of(Stv0974Map.MAP, Stv0502Map.MAP);
    }

    @ParameterizedTest
    @MethodSource("maps")
    void whatAFieldShowsIsReadBackAsTheSameCode(RegisterMap map) throws IOException {
        for (Field field : map.storedFields()) {
            for (int bits = 0; bits < 1 << field.width(); bits += field.width() > 10 ? 37 : 1) {
                RegisterValues held = RegisterValues.POWER_ON.with(field, bits);
                RegisterValues start = field.scale().allows(held.get(field)) ? RegisterValues.POWER_ON : held;

                assertThat(field.assign(start, field.show(held)).get(field.register()))
                        .isEqualTo(held.get(field.register()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("maps")
    void fieldsNeverOverlapAndTheirDefaultsAreAllowed(RegisterMap map) {
        for (Register register : map.registers()) {
            int widths = map.fields().stream()
                    .filter(field -> field.register().equals(register))
                    .mapToInt(Field::width)
                    .sum();
            assertThat(Integer.bitCount(map.documentedBits(register)))
                    .as(register.name())
                    .isEqualTo(widths);
        }
        assertThat(map.storedFields()).allMatch(field -> field.scale().allows(RegisterValues.POWER_ON.get(field)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clock         | ' 19.2mhz '  | 19.2 MHz
            clock         | 19,2         | 19.2 MHz
            clock         | 13.          | 13 MHz
            Exposure      | −1 EV        | -1 EV
            exposure      | +.3          | 0.33 EV
            WHITE_BALANCE | Manual       | manual
            mirror        | TRUE         | on
            flash-length  | 1            | 1 line
            frame-rate    | 1            | 1 fps
            y-floor       | 0xF          | -1
            """)
    void valuesAreTakenAsPeopleTypeThem(String id, String typed, String shown) throws IOException {
        Setting setting = Stv0974Map.MAP.editable(id);

        assertThat(setting.show(setting.assign(RegisterValues.POWER_ON, typed))).isEqualTo(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            clock           | 13000 kHz | 6.5 to 26 MHz
            clock           | 19,200    | 6.5 to 26 MHz
            clock           | NaN       | 6.5 to 26 MHz
            clock           | 999999999 | 6.5 to 26 MHz
            width           | 100       | 8 to 640 pixels in steps of 8
            anti-vignetting | 55        | 0 to 100 % in steps of 10
            saturation      | 0x91      | 0 to 144
            mirror          | 0x2       | off or on
            format          | ''        | RGB332, RGB444, RGB565, UYVY or JPEG
            """)
    void anythingElseIsRefusedWithWhatIsAccepted(String id, String typed, String accepted) {
        assertThatThrownBy(() -> Stv0974Map.MAP.editable(id).assign(RegisterValues.POWER_ON, typed))
                .hasMessage(id + " cannot be \"" + typed + "\". It takes " + accepted + ".");
    }
}
