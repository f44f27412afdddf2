package dev.dualcam.camera.stv0974;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterMapTest {
    private static final Map<Character, String> STATES =
            Map.of('S', "sleep", 'I', "idle", 'V', "viewfinder", 'C', "capture", 'L', "live");

    @ParameterizedTest(name = "{0} {4}")
    @CsvFileSource(resources = "datasheet-registers.csv")
    void eachRegisterIsAsTheDatasheetListsIt(int index, String access, String states, String bits, String name)
            throws IOException {
        Register register = registerAt(index);
        int known = Integer.parseInt(bits.replace(".", "").replace('0', '1').replaceAll("[RX]", "0"), 2);
        int initial = Integer.parseInt(bits.replace(".", "").replaceAll("[RX]", "0"), 2);

        assertThat(register.isEditable()).as(name).isEqualTo(access.equals("R/W"));
        assertThat(register.states()).containsExactlyInAnyOrderElementsOf(named(states));
        assertThat(register.byteOf(register.initial(), index - register.index()) & known)
                .isEqualTo(initial);
        assertThat(new WiredModule().bus.read(index) & known)
                .as("read from the emulator")
                .isEqualTo(initial);
    }

    @ParameterizedTest(name = "{0} {4}")
    @CsvFileSource(resources = "datasheet-registers.csv")
    void aWriteIsMadeInTheListedStatesAndRefusedInTheOthers(int index, String access, String states)
            throws IOException {
        Register register = registerAt(index);
        WiredModule module = new WiredModule();
        module.set("still-frames=255");
        for (ChipMode mode :
                List.of(ChipMode.SLEEP, ChipMode.IDLE, ChipMode.LIVE, ChipMode.VIEWFINDER, ChipMode.CAPTURE)) {
            module.chip.enter(mode);
            await().pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofNanos(1))
                    .pollInSameThread()
                    .until(() -> module.chip.mode() == mode);
            module.written.clear();
            int value = module.chip.read(register);
            if (register.access() == Register.Access.COMMAND) {
                assertThat(value).isEqualTo(mode.code());
            } else if (access.equals("R/W") && named(states).contains(mode.id())) {
                module.chip.write(register, value);
                assertThat(module.written).hasSize(register.bytes());
            } else {
                assertThatThrownBy(() -> module.chip.write(register, value))
                        .isInstanceOf(CameraException.class)
                        .hasMessageContaining(
                                access.equals("R") ? "read-only" : "the chip is in " + mode.id() + " mode");
                assertThat(module.written).isEmpty();
            }
        }
        assertThat(module.emulator.forbiddenWrites()).isZero();
    }

    @Test
    void theMapHoldsNothingButThoseTablesAndThePatchRegisters() throws IOException {
        List<Integer> listed = new ArrayList<>(List.of(0x84BF, 0x8480, 0x8481, 0x84A0, 0x84A1));
        try (InputStream in = getClass().getResourceAsStream("datasheet-registers.csv")) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("0x"))
                    .forEach(line -> listed.add(Integer.decode(line.substring(0, 6))));
        }
        assertThat(Stv0974Map.MAP.registers().stream()
                        .flatMap(register -> Stream.of(register.index(), register.index() + 1)
                                .limit(register.bytes())))
                .containsExactlyInAnyOrderElementsOf(listed);
        assertThat(Stv0974Map.MAP.settings()).extracting(Setting::id).doesNotHaveDuplicates();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "clock=13, A0 04 68 | A0 05 00",
        "clock=6.5 MHz, A0 04 34 | A0 05 00",
        "clock=19.44, A0 04 9B | A0 05 85",
        "input=colour bars, A0 0A 44",
        "output=embedded codes, A0 0A 12",
        "output=sync pins, A0 0A 13",
        "frame-rate=7.25 fps, A1 00 1D",
        "size=QQCIF, A1 01 06",
        "size=custom, A1 01 07",
        "format=RGB444, A1 02 01",
        "still-frames=255, A1 03 FF",
        "still-delay=3, A1 04 03",
        "viewfinder-frame-rate=30, A1 05 78",
        "viewfinder-size=QCIF, A1 06 03",
        "viewfinder-format=RGB565, A1 07 02",
        "anti-vignetting=100%, A2 00 0A",
        "defect-matrix=other, A2 01 27",
        "defect-correction=on, A2 01 E7",
        "scythe=off, A2 01 87",
        "scythe-rank=3, A2 01 BF",
        "scythe-weight=0, A2 01 A0",
        "noise-reduction=7, A2 02 17",
        "mirror=on, A2 03 01",
        "flip=on, A2 03 02",
        "sharpness=63, A2 04 3F",
        "sharpening=off, A2 05 FC",
        "sharpness-low-peak=1, A2 05 05",
        "jpeg-control=squeeze, A2 06 BE",
        "jpeg=20, A2 06 14",
        "gamma=15, A3 00 0F",
        "s-curve-low=1, A3 01 41",
        "s-curve-high=1, A3 01 14",
        "gamma-curve=S-curve, A3 02 00",
        "s-curve-pedestal=5, A3 02 85",
        "viewfinder-gamma=0, A3 03 00",
        "viewfinder-s-curve-high=9, A3 04 94",
        "viewfinder-gamma-curve=s curve, A3 05 00",
        "contrast=200, A3 06 C8",
        "y-ceiling=15, A3 07 F0",
        "y-floor=-1, A3 08 0F",
        "saturation=144, A3 09 90",
        "mains=60 Hz, A4 00 3C",
        "metering=backlit, A4 01 02",
        "exposure=-0.67 EV, A4 02 17",
        "white-balance=manual, A5 00 04",
        "red-gain=1, A5 01 01",
        "green-gain=2, A5 02 02",
        "blue-gain=0x80, A5 03 80",
        "centre-x=600, 80 60 02 | 80 61 58",
        "viewfinder-width=96, 80 64 00 | 80 65 60",
        "viewfinder-height=80, 80 66 00 | 80 67 50",
        "viewfinder-scale=x2.5, 80 68 08",
        "width=320, 80 69 01 | 80 6A 40",
        "height=8, 80 6B 00 | 80 6C 08",
        "scale=x1.5, 80 6D 07",
    })
    void aSettingInItsUnitsBecomesTheDatasheetsBits(String setting, String writes) throws IOException {
        assertThat(String.join(" | ", new WiredModule().set(setting).written)).isEqualTo(writes);
    }

    @ParameterizedTest
    @CsvSource({
        "0x00, no error",
        "0x21, sensor not responding",
        "0x22, sensor busy",
        "0x23, incompatible sensor",
        "0x41, JPEG too big",
        "0x51, time-out",
        "0x77, undocumented status 0x77"
    })
    void statusCodesAreThoseOfTable35(int code, String words) {
        assertThat(StatusCode.explain(code)).contains(words);
    }

    private static List<String> named(String states) {
        return states.replace("A", "SIVCL")
                .chars()
                .mapToObj(letter -> STATES.get((char) letter))
                .toList();
    }

    private static Register registerAt(int index) {
        return Stv0974Map.MAP.registers().stream()
                .filter(register -> index >= register.index() && index < register.index() + register.bytes())
                .findFirst()
                .orElseThrow();
    }
}
