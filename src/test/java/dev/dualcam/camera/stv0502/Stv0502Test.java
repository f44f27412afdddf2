package dev.dualcam.camera.stv0502;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.registers.WritePlan;
import dev.dualcam.common.BadInputException;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.link.Trace;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class Stv0502Test {
    private final Wires wires = new Wires(Stv0502Emulator.demo());

    @Test
    void theResetPatternIsSixteenOnesAndTwoZeros() throws IOException {
        Registers registers = open();
        set(registers, "gain=30");
        wires.take();

        registers.reset();

        assertThat(wires.driven.toString()).startsWith("111111111111111100" + "00001");
        assertThat(wires.chip.values()).isEqualTo(RegisterValues.POWER_ON);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"gain, 0, 00000000", "black level, 1, 00010000", "microphone AGC, 2, 00000000"})
    void eachRegisterReadsAsItsPowerOnValueInThirteenClocks(String name, int address, String bits) throws IOException {
        int value = new TwoWireBus(wires, Trace.NONE).read(address);

        assertThat(value).as(name).isEqualTo(Integer.parseInt(bits, 2));
        assertThat(wires.take()).isEqualTo(List.of("0000", "0001", "0010").get(address) + "1" + bits);
        assertThat(Stv0502Map.MAP.registers().get(address).initial()).isEqualTo(value);
    }

    /** Every row of the tables in section 3.3, from a start that differs from it. */
    @ParameterizedTest(name = "{1}")
    @CsvSource({
        "amplifier=9, amplifier=6, 0000, 00000000",
        ", amplifier=6.07, 0000, 00000001",
        ", amplifier=6.14 dB, 0000, 00000010",
        ", amplifier=7.12, 0000, 00010000",
        ", amplifier=7.19, 0000, 00010001",
        ", amplifier=23.63, 0000, 11111110",
        ", amplifier=23.7, 0000, 11111111",
        ", black-level=0, 0001, 00000000",
        ", black-level=1 LSB, 0001, 00000001",
        ", black-level=30, 0001, 00011110",
        ", black-level=31, 0001, 00011111",
        ", high-gain=on, 0001, 00110000",
        "high-gain=on, high-gain=off, 0001, 00010000",
        ", test-mode=AGC output, 0001, 10010000",
        ", test-mode=ADC input, 0001, 11010000",
        "test-mode=ADC input, test-mode=off, 0001, 00010000",
        ", microphone-agc=on, 0010, 00000001",
        "microphone-agc=on, microphone-agc=off, 0010, 00000000",
    })
    void aSettingIsWrittenAsTheDatasheetSaysAndReadBack(String before, String setting, String address, String data)
            throws IOException {
        Registers registers = open();
        if (before != null) {
            set(registers, before);
        }

        set(registers, setting);

        assertThat(wires.take()).isEqualTo(address + "0" + data + address + "1" + data);
    }

    @ParameterizedTest
    @CsvSource({"6, 0, 0", "18, 173, 0", "23.7, 255, 0", "23.8, 84, 1", "30 dB, 173, 1", "35.7, 255, 1"})
    void totalGainUsesTheExtraStepOnlyWhenItMust(String decibels, int code, int high) throws IOException {
        set(open(), "gain=" + decibels);

        assertThat(wires.chip.values().get(Stv0502Map.AMPLIFIER)).isEqualTo(code);
        assertThat(wires.chip.values().get(Stv0502Map.HIGH_GAIN)).isEqualTo(high);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gain=5.9", "gain=36", "gain=loud", "black-level=32", "black-level=1.5", "test-mode=0x1"})
    void aValueThatTheChipLacksIsRefused(String setting) throws IOException {
        Registers registers = open();

        assertThatThrownBy(() -> set(registers, setting))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("It takes");
        assertThat(wires.take()).isEmpty();
    }

    @Test
    void settingsSurviveClosingAndOpening() throws IOException {
        set(open(), "gain=30");
        wires.close();

        assertThat(new TotalGain().show(open().readAll())).isEqualTo("30.01 dB");
    }

    @Test
    void strayClocksAreMendedByAReset() throws IOException {
        for (int stray = 1; stray < 13; stray++) {
            for (int i = 0; i < stray; i++) {
                wires.setRts(false);
                wires.setDtr(stray % 2 == 0);
                wires.setRts(true);
            }
            set(open(), "black-level=" + stray);

            assertThat(wires.chip.values().get(Stv0502Map.BLACK_LEVEL)).isEqualTo(stray);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aStuckWireIsNoticedOnOpening(boolean level) {
        wires.cts = ignored -> level;

        assertThatThrownBy(this::open).hasMessageStartingWith("No STV0502 answers.");
        assertThat(wires.closed).isTrue();
    }

    @Test
    void aWriteThatDoesNotReadBackIsAnError() throws IOException {
        Registers registers = open();
        wires.cts = ignored -> false;

        assertThatThrownBy(() -> registers.set(Stv0502Map.AMPLIFIER, 0x5A))
                .hasMessageContaining("written as 0x5A but reads back as 0x00");
        assertThatThrownBy(registers::reset).hasMessageContaining("did not reset");
    }

    private Registers open() throws IOException {
        return Stv0502Camera.open(wires, Trace.NONE).capability(Registers.class).orElseThrow();
    }

    private void set(Registers registers, String setting) throws IOException {
        RegisterValues present = registers.readAll();
        wires.take();
        WritePlan.of(registers.map(), "", present, List.of(Assignment.parse(setting)))
                .run(registers);
    }
}
