package dev.dualcam.camera.cpia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.cpia.CpiaModel;
import dev.dualcam.emulator.parport.EmulatedPpdev;
import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.link.parport.DeviceId;
import dev.dualcam.link.parport.Lines;
import dev.dualcam.link.parport.ParallelPort;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The driver, the link and its ioctls, against the emulator's signal lines. */
class ParallelDriverTest {
    private final Bench clock = new Bench(CpiaModel.WEBCAM);
    private final List<String> trace = new ArrayList<>();
    private final CpiaEmulator emulator = emulator(CpiaModel.WEBCAM);
    private final Peripheral wires = emulator.parallelPeripheral(clock::nanos);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void streamsByEcpOrByNibblesAsThePortAllows(boolean bidirectional) throws IOException {
        EmulatedPpdev file = bidirectional ? EmulatedPpdev.bidirectional(wires) : EmulatedPpdev.outputOnly(wires);
        try (CpiaCamera camera = open(file)) {
            assertThat(camera.identity().link()).isEqualTo("parallel port");
            assertThat(camera.identity().details())
                    .containsEntry("model", "PPC2 Camera")
                    .containsEntry("firmware", "1.20")
                    .containsEntry("transferMode", bidirectional ? "ECP" : "nibble");
            LiveStream stream = Bench.start(camera, "qcif");
            assertThat(Likeness.meanError(Bench.pictures(stream, 4), Likeness.gradient(176, 144), 0, 0))
                    .isLessThan(1.5);
            assertThat(trace).contains("SET_COMPRESSION [1, 0]");
            assertThat(stream.controls()).extracting(Control::id).doesNotContain("bandwidth");

            emulator.pressButton();
            stream.set("auto-exposure", 0);
            stream.set("exposure", 10);
            assertThat(Likeness.mean(Bench.pictures(stream, 8), Picture::green)).isLessThan(50);
            assertThat(stream.takeButtonPress()).isTrue();
            assertThat(stream.faults()).isZero();
        }
        assertThat(emulator.isInHighPower()).isFalse();
        assertThat(file.isClosed()).isTrue();
    }

    @Test
    void aCommandIsTheEightBytesOfItsUsbSetupPacket() throws IOException {
        Tap tap = new Tap();
        LiveStream stream = Bench.start(open(EmulatedPpdev.bidirectional(tap)), "48x48");
        tap.strobed.setLength(0);
        stream.set("saturation", 50);
        assertThat(tap.strobed).hasToString("10" + "40a3323032000000");
        stream.next();
        assertThat(tap.strobed).endsWith("800b");
    }

    @Test
    void aFrameDamagedOnTheCableIsDroppedAndAReferenceFetched() throws IOException {
        Tap tap = new Tap();
        LiveStream stream = Bench.start(open(EmulatedPpdev.bidirectional(tap)), "qcif");
        Bench.pictures(stream, 3);
        trace.clear();
        tap.lineEndsToSpoil = 1;
        assertThat(Likeness.meanError(Bench.pictures(stream, 1), Likeness.gradient(176, 144), 0, 0))
                .isLessThan(1.5);
        assertThat(stream.faults()).isEqualTo(1);
        assertThat(trace).containsSubsequence("SET_GRAB_MODE [0]", "SET_COMPRESSION [0, 0]", "DISCARD_FRAME []");
    }

    @Test
    void aCameraThatIsSlowToSendIsWaitedFor() throws IOException {
        Tap tap = new Tap();
        LiveStream stream = Bench.start(open(EmulatedPpdev.bidirectional(tap)), "48x48");
        tap.looksToDawdle = 100;
        Bench.pictures(stream, 3);
        assertThat(stream.faults()).isZero();
        assertThat(trace).noneMatch(line -> line.contains("failed"));
    }

    @Test
    void theStrayErrorsOfEarlyFirmwareAreCleared() throws IOException {
        Peripheral early = emulator(CpiaModel.EARLY).parallelPeripheral(clock::nanos);
        Bench.pictures(Bench.start(open(EmulatedPpdev.bidirectional(early)), "48x48"), 2);
        assertThat(trace).contains("ALTER_STATUS [3, 238, 0]");
    }

    @Test
    void aPulledCableEndsTheStreamWithAnExplanation() throws IOException {
        LiveStream stream = Bench.start(open(EmulatedPpdev.bidirectional(wires)), "48x48");
        emulator.cable().unplug();
        clock.pause(Duration.ofSeconds(2));
        assertThatThrownBy(stream::next).hasMessageContaining("Nothing answers on the parallel port");
    }

    @Test
    void bothPrintedDeviceIdsAreCamerasAndAPrinterIsNot() {
        assertThat(ParallelCpiaLink.isCpia(DeviceId.parse("CMD:CPIA_1-20;CLS:MEDIA;")))
                .isTrue();
        assertThat(ParallelCpiaLink.isCpia(DeviceId.parse("CMD:CPiA 1.5_1-20;CLS:MEDIA;")))
                .isTrue();
        assertThat(ParallelCpiaLink.isCpia(DeviceId.parse("CMD:PCL;CLS:PRINTER;")))
                .isFalse();
    }

    private CpiaCamera open(EmulatedPpdev file) throws IOException {
        return CpiaCamera.onParallelPort(ParallelPort.claim(file), clock, trace::add);
    }

    private static CpiaEmulator emulator(CpiaModel model) {
        return new CpiaEmulator(model, (seconds, width, height) -> Likeness.gradient(width, height));
    }

    /** A logic analyser on the cable, which can also hold back a byte and spoil the ends of lines. */
    private final class Tap implements Peripheral {
        final StringBuilder strobed = new StringBuilder();
        int lineEndsToSpoil;
        int looksToDawdle;
        private int previous = Lines.ALL_CONTROL;
        private int previousByte;

        @Override
        public void hostDrives(int control, int data) {
            if ((previous & ~control & Lines.N_STROBE) != 0) {
                strobed.append(HexFormat.of().toHexDigits((byte) data));
            }
            previous = control;
            wires.hostDrives(control, data);
        }

        @Override
        public int status() {
            boolean reversed = (previous & Lines.N_INIT) == 0;
            return reversed && looksToDawdle-- > 0 ? wires.status() | Lines.N_ACK : wires.status();
        }

        @Override
        public int data() {
            boolean endsUnchangedLine = wires.data() == 0xFD && previousByte == 2 * (176 - 124) + 1;
            previousByte = wires.data();
            return endsUnchangedLine && lineEndsToSpoil-- > 0 ? 0 : previousByte;
        }
    }
}
