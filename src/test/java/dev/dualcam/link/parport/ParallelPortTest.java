package dev.dualcam.link.parport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.emulator.parport.EmulatedPpdev;
import dev.dualcam.emulator.parport.Peripheral;
import dev.dualcam.link.LinkException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ParallelPortTest {
    private final Wires wires = new Wires();

    @Test
    void controlLinesReachTheWireAtTheLevelAsked() throws Exception {
        try (ParallelPort port = ParallelPort.claim(EmulatedPpdev.bidirectional(wires))) {
            for (int levels = 0; levels <= Lines.ALL_CONTROL; levels++) {
                port.setControl(Lines.ALL_CONTROL, levels);
                assertThat(wires.control).isEqualTo(levels);
            }
            port.setControl(Lines.N_INIT, Lines.LOW);
            assertThat(wires.control).isEqualTo(Lines.N_STROBE | Lines.N_AUTO_FEED | Lines.N_SELECT_IN);
        }
    }

    @Test
    void statusIsTheLevelOnTheWireEvenForBusy() throws Exception {
        try (ParallelPort port = ParallelPort.claim(EmulatedPpdev.bidirectional(wires))) {
            wires.status = Lines.BUSY | Lines.N_FAULT;
            assertThat(port.status()).isEqualTo(Lines.BUSY | Lines.N_FAULT);
            assertThat(Lines.nibble(port.status())).isEqualTo(0b1001);
        }
    }

    @Test
    void dataLinesTurnRoundOnlyOnABidirectionalPort() throws Exception {
        try (ParallelPort port = ParallelPort.claim(EmulatedPpdev.bidirectional(wires))) {
            port.writeData(0xA5);
            assertThat(wires.fromHost).isEqualTo(0xA5);
            port.setDataInput(true);
            assertThat(port.isBidirectional()).isTrue();
            assertThat(port.readData()).isEqualTo(Wires.TO_HOST);
        }
        try (ParallelPort port = ParallelPort.claim(EmulatedPpdev.outputOnly(wires))) {
            port.writeData(0xA5);
            port.setDataInput(true);
            assertThat(port.isBidirectional()).isFalse();
            assertThat(port.readData()).isEqualTo(0xA5);
        }
    }

    @Test
    void waitingForALineThatNeverMovesTimesOut() throws Exception {
        try (ParallelPort port = ParallelPort.claim(EmulatedPpdev.bidirectional(wires))) {
            assertThatThrownBy(() -> port.awaitStatus(Lines.N_ACK, Lines.N_ACK, Duration.ofMillis(2)))
                    .isInstanceOfSatisfying(
                            LinkException.class,
                            failure -> assertThat(failure.reason()).isEqualTo(LinkException.Reason.TIMEOUT));
        }
    }

    @Test
    void anEmptySocketIsExplainedAndTheFileIsClosed() throws Exception {
        EmulatedPpdev file = EmulatedPpdev.bidirectional(Peripheral.NONE);
        try (ParallelPort port = ParallelPort.claim(file)) {
            assertThatThrownBy(() -> new Ieee1284(port).deviceId()).hasMessageContaining("Nothing answers");
        }
        assertThat(file.isClosed()).isTrue();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs the ioctls of Linux")
    void anOrdinaryFileIsRefusedByTheRealKernel(@TempDir Path folder) throws Exception {
        Path file = Files.createFile(folder.resolve("parport0"));
        assertThatThrownBy(() -> ParallelPort.open(file)).hasMessageContaining("not the right kind of device");
    }

    @Test
    void deviceIdsParseWithShortOrLongKeysAndNoControlCharacters() {
        assertThat(DeviceId.parse("MANUFACTURER:Acme\u001B;mdl: One:Two ;COMMAND SET:PCL;junk"))
                .isEqualTo(new DeviceId("Acme", "One:Two", "PCL", ""));
    }

    private static final class Wires implements Peripheral {
        static final int TO_HOST = 0x3C;

        int control;
        int fromHost;
        int status;

        @Override
        public void hostDrives(int control, int data) {
            this.control = control;
            this.fromHost = data;
        }

        @Override
        public int status() {
            return status;
        }

        @Override
        public int data() {
            return TO_HOST;
        }
    }
}
