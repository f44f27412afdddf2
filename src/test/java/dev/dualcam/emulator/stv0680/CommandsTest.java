package dev.dualcam.emulator.stv0680;

import static dev.dualcam.emulator.stv0680.RawHost.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16));
    private final RawHost host;

    CommandsTest() throws LinkException {
        host = new RawHost(camera);
    }

    @Test
    void describesItself() throws IOException {
        assertThat(host.get(0x85, 0, 16)).isEqualTo(bytes("0300 073c 19a0 b4 05 0553 0202 00000000"));
        camera.takePictures(2);
        assertThat(host.get(0x86, 0, 16)).isEqualTo(bytes("0002 0014 0164 0124 00019610 2c 24 0630"));
        camera.body().showButtons(false, true);
        assertThat(host.get(0x8D, 0, 8)).isEqualTo(bytes("02 08 0002 0014 00 00"));

        RawHost other = new RawHost(new Stv0680Emulator(Stv0680Spec.vga().withMonochrome(true)));
        assertThat(other.get(0x85, 0, 16)).containsSequence(bytes("f0 0a"));
    }

    @ParameterizedTest
    @CsvSource({"0,64,80", "0,16,20", "2,64,322", "2,16,80", "1,64,26", "1,16,6", "3,64,107", "3,16,26"})
    void holdsAsManyPicturesAsTheDatasheetSays(int format, int megabits, int pictures) throws IOException {
        Stv0680Spec spec = format % 2 == 0 ? Stv0680Spec.cif() : Stv0680Spec.vga();
        RawHost sized = new RawHost(new Stv0680Emulator(spec.withMegabits(megabits)));
        sized.send(0x07, 0x0100, "0" + format + "00".repeat(7));
        assertThat((int) ByteBuffer.wrap(sized.get(0x86, 0, 16)).getShort(2)).isEqualTo(pictures);
    }

    /** Table 3, typed afresh: command, value, length, and whether it runs when idle, busy and in video. */
    @ParameterizedTest
    @CsvSource({
        "0x00,0,0,YYY", "0x01,0,1,YNN", "0x02,0x100,1,YNN", "0x03,0,8,YNN", "0x04,0,0,YYY", "0x05,0,0,YNN",
        "0x06,0,0,YNN", "0x07,0,8,YNN", "0x08,0x100,0,YNN", "0x09,0,0,YNN", "0x0A,0,0,NNY", "0x0B,0,0,YNN",
        "0x0C,0x4000,1,YNN", "0x0D,0,0,YYY", "0x0E,0,0,YNN", "0x0F,0,2,NNN", "0x10,0,0,NNN", "0x11,0,4,NNN",
        "0x80,0,2,YYY", "0x81,0,1,YNN", "0x82,0x100,1,YNN", "0x83,0,16,YNN", "0x84,0,16,NNN", "0x85,0,16,YYY",
        "0x86,0,16,YNN", "0x87,0,8,YNN", "0x88,0,2,YYY", "0x89,0,8,YNN", "0x8A,0,2,YNY", "0x8B,0,36,YNY",
        "0x8C,0,1,YYY", "0x8D,0,8,YYY", "0x8E,0x4000,1,YNN", "0x8F,0,16,YNN", "0x90,0,16,YNN", "0x91,0,16,YNN"
    })
    void followsThePermissionTable(int command, int value, int length, String allowed) throws IOException {
        StringBuilder outcomes = new StringBuilder();
        for (Quirk state : List.of(Quirk.DIRTY_PADDING, Quirk.LEFT_BUSY, Quirk.LEFT_IN_VIDEO)) {
            int error = new RawHost(new Stv0680Emulator(Stv0680Spec.cif().withQuirks(state)))
                    .attempt(command, value, length);
            outcomes.append(error == 0 ? "Y" : error == 16 ? "N" : error);
        }
        assertThat(outcomes).hasToString(allowed);
    }

    @ParameterizedTest
    @CsvSource({"0,16,16", "1,0,0", "2,16,0", "3,16,16"})
    void exposureCommandsDependOnTheExposureMode(int mode, int exposureError, int gainError) throws IOException {
        host.send(0x0D, mode << 8);
        assertThat(host.attempt(0x0F, 0, 2)).isEqualTo(exposureError);
        assertThat(host.attempt(0x11, 0, 4)).isEqualTo(exposureError);
        assertThat(host.attempt(0x10, 0, 0)).isEqualTo(gainError);
    }

    @ParameterizedTest
    @CsvSource({
        "0x8F,20,16,6",
        "0x06,1,0,6",
        "0x92,0,2,8",
        "0x85,0,8,9",
        "0x85,1,16,9",
        "0x09,0x100,0,9",
        "0x8B,0x2400,1,10",
        "0x02,0,3,10",
        "0x8E,0x7FFF,2,13",
        "0x8E,0,1,13",
        "0x0B,0x2000,0,14"
    })
    void namesWhatIsWrongWithACommand(int command, int value, int length, int error) throws IOException {
        assertThat(host.attempt(command, value, length)).isEqualTo(error);
        assertThat(host.lastError()).as("asking does not clear it").isEqualTo(error);
    }

    @Test
    void mixedFormatsLieEndToEndAndDeletingLeavesTheirBytes() throws IOException {
        camera.takePictures(1).body().setLowResolution(true);
        byte[] second = camera.takePictures(2).entries().get(1).bytes();
        assertThat(host.get(0x90, 2, 16)).isEqualTo(bytes("0001fb98 00006588 00b2 0092 00 000000"));

        host.send(0x06, 0);
        assertThat(host.get(0x8F, 1, 16)[15]).isEqualTo((byte) 1);
        host.send(0x03, 0, "00019610 00006588");
        assertThat(host.bulk(25_992)).isEqualTo(second);
        assertThatThrownBy(() -> host.send(0x03, 0, "001fffff 00000002")).isInstanceOf(LinkException.class);
        assertThat(host.lastError()).isEqualTo(13);
    }

    @Test
    void aGrabMovesTheIndexOnlyWhenAsked() throws IOException {
        assertThat(host.grab(0x8000)).isZero();
        assertThat(camera.entries()).isEmpty();
        assertThat(host.grab(0x9000)).isZero();
        assertThat(camera.entries()).hasSize(1);

        camera.body().setLight(0.001);
        assertThat(host.grab(0x9000)).isEqualTo(5);
        camera.body().setLight(1);
        camera.takePictures(19);
        assertThat(host.grab(0x9000)).isEqualTo(7);
    }

    @Test
    void aGrabToTheLastSlotOfAFullCameraDestroysItsLastPicture() throws IOException {
        List<byte[]> before =
                camera.takePictures(19).entries().stream().map(Entry::bytes).toList();
        assertThat(host.get(0x89, 0x6000, 8)).isEqualTo(bytes("00019610 0164 0124"));
        host.bulk(103_952);
        assertThat(camera.entries()).extracting(Entry::bytes).containsExactlyElementsOf(before);

        byte[] last = camera.takePictures(1).entries().get(19).bytes();
        host.get(0x89, 0x6000, 8);
        assertThat(camera.entries().get(19).bytes())
                .isEqualTo(host.bulk(103_952))
                .isNotEqualTo(last);
    }

    @Test
    void aLargePictureCannotBeGrabbedOverASmallOne() throws IOException {
        camera.body().setLowResolution(true);
        camera.takePictures(1).body().setLowResolution(false);
        assertThat(host.attempt(0x89, 0, 8)).isEqualTo(15);
    }

    @Test
    void flashMustBeErasedBeforeItIsProgrammedAgain() throws IOException {
        host.send(0x0C, 0x4200, "0f");
        assertThatThrownBy(() -> host.send(0x0C, 0x4200, "f0")).isInstanceOf(LinkException.class);
        assertThat(host.lastError()).isEqualTo(12);
        host.send(0x0B, 0x0100);
        assertThat(host.get(0x8E, 0x4200, 1)).isEqualTo(bytes("ff"));
    }

    @Test
    void registersAndSdramKeepWhatIsWritten() throws IOException {
        host.send(0x01, 0x1002, "abcd");
        assertThat(host.get(0x81, 0x1102, 1)).isEqualTo(bytes("cd"));

        host.send(0x02, 0, "00007fff");
        host.send(0x02, 0x0100, "1234");
        assertThat(host.get(0x82, 0, 4)).isEqualTo(bytes("00008001"));
        assertThat(Arrays.copyOfRange(camera.sdram(), 0x7FFE, 0x8002)).isEqualTo(bytes("00123400"));
    }

    @Test
    void aTestCanAskForAnyErrorOrAnUnreadableEntry() throws IOException {
        camera.takePictures(2).refuseNext(0x8A, 18);
        assertThat(host.attempt(0x8A, 0, 2)).isEqualTo(18);
        assertThat(host.attempt(0x8A, 0, 2)).isZero();
        assertThat(camera.timesReceived(0x8A)).isEqualTo(2);

        camera.makeUnreadable(0);
        assertThat(host.attempt(0x83, 0, 16)).isEqualTo(11);
        assertThat(host.attempt(0x83, 1, 16)).isZero();
    }

    @Test
    void bytesAreFetchedOnlyWhenWanted() throws IOException {
        AtomicInteger fetches = new AtomicInteger();
        camera.loadLater(MemoMarking.NO_GEOMETRY.header(3, StillFormat.CIF), () ->
                new byte[] {1, 2, (byte) fetches.incrementAndGet()});
        host.get(0x86, 0, 16);
        host.get(0x8F, 0, 16);
        assertThat(fetches).hasValue(0);
        host.get(0x83, 0, 16);
        assertThat(host.bulk(64)).containsExactly(1, 2, 1);
    }
}
