package dev.dualcam.camera.stv0680;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.CancelAfter;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class Stv0680CameraTest {
    private static final List<Entry> MIXED = List.of(
            Entries.picture(StillFormat.CIF, 1),
            Entries.memo(64 * 100, 2),
            Entries.memo(64 * 101, 3),
            Entries.picture(StillFormat.QCIF, 4),
            Entries.memo(5513, 5),
            Entries.picture(StillFormat.CIF, 6));

    static Stream<Arguments> quirksOnBothLinks() {
        return Stream.of(
                        Quirk.JUNK_PACKET,
                        Quirk.REFUSAL_TIMES_OUT,
                        Quirk.LEFT_BUSY,
                        Quirk.SLOW_START,
                        Quirk.GARBLED_UPLOAD_REPLY,
                        Quirk.CHECKSUM_COUNTS_ETX,
                        Quirk.FEW_COMMANDS,
                        Quirk.LONG_SILENCE,
                        Quirk.SLOW_REPLIES,
                        Quirk.JUNK_AND_LOST_PACKET,
                        Quirk.EARLY_SETTING_LOST)
                .flatMap(quirk -> Arrays.stream(Wire.values()).map(wire -> Arguments.of(quirk, wire)));
    }

    @ParameterizedTest
    @MethodSource("quirksOnBothLinks")
    void readsEveryEntryExactlyDespite(Quirk quirk, Wire wire) throws IOException {
        try (Camera camera = wire.open(Wire.holding(MIXED, quirk))) {
            assertThat(camera.storage().status().entryCount()).isEqualTo(MIXED.size());
            for (int index = 0; index < MIXED.size(); index++) {
                Entry read = camera.storage().read(index, Progress.NONE);
                assertThat(read.header()).isEqualTo(MIXED.get(index).header());
                assertThat(read.bytes()).isEqualTo(MIXED.get(index).bytes());
            }
        }
    }

    @Test
    void takesACameraOutOfVideoMode() throws IOException {
        Stv0680Emulator emulator = Wire.holding(List.of(), Quirk.LEFT_IN_VIDEO);
        try (Camera camera = Wire.USB.open(emulator)) {
            assertThat(emulator.body().isInVideo()).isFalse();
            assertThat(camera.storage().takePicture()).isZero();
        }
    }

    @Test
    void aPictureThatItselfStartsLikeTheJunkPacketKeepsThoseBytes() throws IOException {
        Entry entry = Entries.picture(StillFormat.QCIF, 1);
        ByteBuffer.wrap(entry.bytes()).put(HexFormat.of().parseHex("ed15".repeat(32)));
        try (Camera camera = Wire.USB.open(Wire.holding(List.of(entry, entry), Quirk.JUNK_PACKET))) {
            assertThat(camera.storage().read(0, Progress.NONE).bytes()).isEqualTo(entry.bytes());
            assertThat(camera.storage().read(1, Progress.NONE).bytes()).isEqualTo(entry.bytes());
        }
    }

    @ParameterizedTest
    @EnumSource
    void countsAndReadsPast255(Wire wire) throws IOException {
        List<Entry> entries = Entries.pictures(StillFormat.QCIF, 322, 1);
        try (Camera camera = wire.open(Wire.holding(entries))) {
            assertThat(camera.storage().status().entryCount()).isEqualTo(322);
            assertThat(camera.storage().read(321, Progress.NONE).bytes())
                    .isEqualTo(entries.get(321).bytes());
        }
    }

    @Test
    void namesAMonochromeVgaCameraWithLittleMemory() throws IOException {
        try (Camera camera = Wire.USB.open(
                new Stv0680Emulator(Stv0680Spec.vga().withMegabits(16).withMonochrome(true)))) {
            assertThat(camera.identity().name()).isEqualTo("STV0681 VGA monochrome camera");
            assertThat(camera.identity().monochrome()).isTrue();
            assertThat(camera.storage().status()).isEqualTo(new StorageStatus(0, 6, StillFormat.VGA, 2 * 1024 * 1024));
        }
    }

    @Test
    void offersThumbnailsOnlyOnSerial() throws IOException {
        try (Camera usb = Wire.USB.open(Wire.holding(MIXED));
                Camera serial = Wire.SERIAL.open(Wire.holding(MIXED))) {
            assertThat(usb.storage().thumbnail(0)).isEmpty();
            assertThat(serial.storage().thumbnail(0).orElseThrow().header().width())
                    .isBetween(16, 100);
        }
    }

    @ParameterizedTest
    @EnumSource
    void takesAPictureUnlessItIsFullOrDark(Wire wire) throws IOException {
        Stv0680Emulator emulator = Wire.holding(Entries.pictures(StillFormat.CIF, 79, 1));
        try (Camera camera = wire.open(emulator)) {
            emulator.body().setLight(0.001);
            assertThatThrownBy(camera.storage()::takePicture).hasMessageContaining("too dark");
            emulator.body().setLight(1);
            assertThat(camera.storage().takePicture()).isEqualTo(79);
            assertThatThrownBy(camera.storage()::takePicture).hasMessageContaining("full");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFaultAtAnyMomentOfTakingAPictureNeverTakesTwoNorHidesOne(Wire wire) throws IOException {
        int taken = 0;
        for (int moment = 0; moment < 20; moment++) {
            Stv0680Emulator emulator = Wire.holding(MIXED);
            emulator.body().setLowResolution(true);
            FaultInjector faults = new FaultInjector(moment);
            try (Camera camera = wire.open(emulator, faults)) {
                faults.atTransfer(faults.transfers() + moment / 2, Fault.TIMEOUT);
                boolean succeeded = catchThrowable(camera.storage()::takePicture) == null;
                assertThat(emulator.entries()).hasSize(MIXED.size() + (succeeded ? 1 : 0));
                assertThat(Entries.hashes(emulator.entries())).containsAll(Entries.hashes(MIXED));
                taken += succeeded ? 1 : 0;
            }
        }
        assertThat(taken).isGreaterThan(15);
    }

    @Test
    void aCancelledSerialTransferLeavesTheLineUsable() throws IOException {
        try (Camera camera = Wire.SERIAL.open(Wire.holding(MIXED))) {
            assertThatThrownBy(() -> camera.storage().read(0, new CancelAfter(0.3)))
                    .isInstanceOf(CancelledException.class);
            assertThat(camera.storage().read(3, Progress.NONE).bytes())
                    .isEqualTo(MIXED.get(3).bytes());
        }
    }
}
