package dev.dualcam.camera.stv0974;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0974.bus.MicroprocessorBus;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.parport.EmulatedPpdev;
import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.stv0974.Stv0974Emulator;
import dev.dualcam.link.Trace;
import dev.dualcam.link.parport.ParallelPort;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver on the parallel-port link, through an emulated ppdev, to the emulator's pins. */
@DisabledOnOs(
        value = OS.WINDOWS,
        disabledReason = "the parallel port is for Linux, and is polled faster than Windows can sleep")
class MicroprocessorInterfaceTest {
    private final Stv0974Emulator emulator = new Stv0974Emulator(Scenes.testCard(), Waiting.NONE);

    @ParameterizedTest
    @ValueSource(strings = {"JPEG", "UYVY", "RGB332"})
    void picturesAreTheSameAsOverI2c(String format) throws IOException {
        String[] settings = {"input=colour bars", "format=" + format};
        try (Camera camera = open(emulator.pins())) {
            WiredModule.set(camera, settings);
            try (LiveStream stream = WiredModule.start(camera, "qqcif")) {
                Picture expected = new WiredModule().set(settings).firstPicture("qqcif");

                assertThat(((Picture) stream.next()).pixels()).isEqualTo(expected.pixels());
                assertThat(((Picture) stream.next()).pixels()).isEqualTo(expected.pixels());
                assertThat(stream.faults()).isZero();
            }
        }
        assertThat(emulator.forbiddenWrites()).isZero();
    }

    @Test
    void aFrameThatOverflowsIsCountedAndTheNextIsWhole() throws IOException {
        Peripheral pins = emulator.pins();
        Camera camera = open(pins);
        WiredModule.set(camera, "input=colour bars", "format=UYVY");
        try (LiveStream stream = WiredModule.start(camera, "qqcif")) {
            int[] whole = ((Picture) stream.next()).pixels().clone();
            // The host is away for the time of a frame and a half.
            Bus bus = new Bus(pins);
            IntStream.range(0, 3 * 88 * 72 * 2).forEach(cycle -> bus.read(0));

            assertThat(((Picture) stream.next()).pixels()).isEqualTo(whole);
            assertThat(stream.faults()).isPositive();
        }
    }

    @Test
    void aPortThatNeverKeepsUpIsExplained() throws IOException {
        Camera camera = open(emulator.pins());
        WiredModule.set(camera, "input=colour bars", "format=UYVY", "width=640", "height=16");
        emulator.setFifoBytesPerCycle(1000);
        try (LiveStream stream = WiredModule.start(camera, "custom")) {
            assertThatThrownBy(stream::next).hasMessageContaining("FIFO overflows in every frame");
        }
    }

    @Test
    void thereIsNoFlashOrTorch() throws IOException {
        Camera camera = open(emulator.pins());

        assertThat(camera.capability(LiveSource.class).orElseThrow().modes())
                .extracting(LiveMode::id)
                .doesNotContain("flash");
        assertThatThrownBy(() -> WiredModule.set(camera, "mode=flash")).hasMessageContaining("no flash mode");
    }

    @Test
    void halfAnAddressFromAnotherProgramDoesNoHarm() throws IOException {
        Peripheral pins = emulator.pins();
        new Bus(pins).write(0, 0x55);

        assertThat(open(pins).identity().details()).containsEntry("firmware", "0x14");
    }

    @Test
    void anEmptySocketAndAnOutputOnlyPortAreRefusedAndClosed() {
        EmulatedPpdev empty = EmulatedPpdev.bidirectional(Peripheral.NONE);
        EmulatedPpdev oneWay = EmulatedPpdev.outputOnly(emulator.pins());

        assertThatThrownBy(() -> Stv0974Camera.open(
                        MicroprocessorBus.on(ParallelPort.claim(empty), Trace.NONE), Duration.ofMillis(1)))
                .hasMessageContaining("did not finish booting");
        assertThatThrownBy(() -> MicroprocessorBus.on(ParallelPort.claim(oneWay), Trace.NONE))
                .hasMessageContaining("cannot read its data lines");
        assertThat(List.of(empty, oneWay)).allMatch(EmulatedPpdev::isClosed);
    }

    /** Tables 13 to 20: what each of the interface's registers holds after all ones are written to it. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "FIFO, 0, 0x00", "MICR, 1, 0x3C", "IMASK, 2, 0x3F", "ICLR, 3, 0x00",
        "FTHR low, 4, 0xF1", "FTHR high, 5, 0x07", "FCNT low, 6, 0x00", "FCNT high, 7, 0x00"
    })
    void indirectRegistersKeepOnlyTheirOwnBits(String name, int offset, int kept) {
        Bus bus = new Bus(emulator.pins());
        bus.put(offset, 0xFF);

        assertThat(bus.read(0)).as("RDY needs no wait").matches(status -> (status & 0x01) != 0);
        assertThat(bus.get(offset)).as(name).isEqualTo(kept);
    }

    @Test
    void theStatusRegisterFollowsTable10() throws IOException {
        Peripheral pins = emulator.pins();
        Camera camera = open(pins);
        WiredModule.set(camera, "input=colour bars", "format=RGB332", "width=16", "height=8", "size=custom");
        Bus bus = new Bus(pins);
        bus.put(4, 0x40);
        WiredModule.set(camera, "mode=live");

        assertThat(bus.nextStatus(0x01)).as("SOF").isEqualTo(0x11);
        assertThat(bus.nextStatus(0x11)).as("FRDY").isEqualTo(0x13);
        assertThat(bus.get(6)).as("at the threshold").isEqualTo(0x40);
        assertThat(bus.nextStatus(0x13)).as("EOF").isEqualTo(0x33);
        bus.put(3, 0x30);
        bus.put(2, 0x04);
        assertThat(bus.nextStatus(0x03))
                .as("FERR and IRQ, as the next frame finds the FIFO not empty")
                .isEqualTo(0x95);
    }

    private static Camera open(Peripheral pins) throws IOException {
        return Stv0974Camera.open(
                MicroprocessorBus.on(ParallelPort.claim(EmulatedPpdev.bidirectional(pins)), Trace.NONE),
                Duration.ofSeconds(20));
    }

    /** The cycles of table 8, made without the driver. WRN is bit 0, RS bit 1 and RDN bit 2; CSN stays low. */
    private record Bus(Peripheral pins) {
        void write(int rs, int value) {
            pins.hostDrives(0b100 | rs << 1, value);
            pins.hostDrives(0b101 | rs << 1, value);
        }

        int read(int rs) {
            pins.hostDrives(0b001 | rs << 1, 0xFF);
            int value = pins.data();
            pins.hostDrives(0b101 | rs << 1, 0xFF);
            return value;
        }

        void put(int offset, int value) {
            write(0, 0xF0 + offset);
            write(0, 0x8F);
            write(1, value);
        }

        int get(int offset) {
            write(0, 0xF0 + offset);
            write(0, 0xCF);
            return read(1);
        }

        int nextStatus(int present) {
            return IntStream.generate(() -> read(0))
                    .limit(10_000)
                    .filter(status -> status != present)
                    .findFirst()
                    .orElseThrow();
        }
    }
}
