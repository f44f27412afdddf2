package dev.dualcam.emulator.stv0680;

import static dev.dualcam.emulator.LinkAssertions.assertFails;
import static dev.dualcam.emulator.stv0680.RawHost.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.usb.EmulatedUsbLink;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import dev.dualcam.testing.VirtualTime;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class QuirksTest {
    private Stv0680Emulator camera;

    private RawHost hostWith(Quirk quirk) throws LinkException {
        camera = new Stv0680Emulator(Stv0680Spec.cif().withQuirks(quirk)).takePictures(1);
        return new RawHost(camera);
    }

    @Test
    void theJunkPacketOverflowsAReadOfTheAnnouncedSize() throws IOException {
        RawHost host = hostWith(Quirk.JUNK_PACKET);
        host.get(0x83, 0, 16);
        assertFails(Reason.OVERFLOW, () -> host.bulk(103_952));
        host.send(0x04, 0);

        host.get(0x83, 0, 16);
        assertThat(host.bulk(103_952)).isEqualTo(camera.entries().get(0).bytes());
        host.get(0x83, 0, 16);
        assertThat(host.bulk(110_000)).hasSize(103_952 + 64).startsWith(bytes("ed15".repeat(32)));
    }

    @Test
    void aRefusalCanTimeOut() throws IOException {
        RawHost host = hostWith(Quirk.REFUSAL_TIMES_OUT);
        assertFails(Reason.TIMEOUT, () -> host.get(0x8F, 999, 16));
        assertThat(host.lastError()).isEqualTo(6);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEFT_BUSY", "LEFT_IN_VIDEO"})
    void cancellingFreesACameraThatWasLeftOccupied(Quirk quirk) throws IOException {
        RawHost host = hostWith(quirk);
        assertThat(host.attempt(0x86, 0, 16)).isEqualTo(16);
        host.send(0x04, 0);
        assertThat(host.attempt(0x86, 0, 16)).isZero();
    }

    @Test
    void aSlowStartIsSilentThenStartingThenReadyEachTimeItIsPluggedIn() throws IOException {
        hostWith(Quirk.SLOW_START);
        for (int plugging = 0; plugging < 2; plugging++) {
            RawHost host = new RawHost(camera);
            assertFails(Reason.TIMEOUT, () -> host.get(0x88, 0, 2));
            assertFails(Reason.TIMEOUT, () -> host.get(0x88, 0, 2));
            assertThat(host.get(0x8D, 0, 8)).isEqualTo(bytes("00 01 0000 0000 00 00"));
            assertThat(host.get(0x85, 0, 16)[6] & 0x20).isZero();
            assertThat(host.get(0x8D, 0, 8)).isEqualTo(bytes("00 08 0001 0050 00 00"));

            camera.cable().unplug();
            camera.cable().plugIn();
            assertFails(Reason.UNPLUGGED, () -> host.get(0x88, 0, 2));
        }
    }

    @Test
    void aPacedSlowStartIsSilentForASecond() throws IOException {
        VirtualTime time = new VirtualTime();
        camera = new Stv0680Emulator(Stv0680Spec.cif().withPacing(true).withQuirks(Quirk.SLOW_START), time);
        RawHost host = new RawHost(new EmulatedUsbLink(camera.usb(), Waiting.NONE));
        time.pause(Duration.ofMillis(999));
        assertFails(Reason.TIMEOUT, () -> host.get(0x88, 0, 2));
        time.pause(Duration.ofMillis(2));
        assertThat(host.get(0x88, 0x1234, 2)).isEqualTo(bytes("1234"));
    }

    @Test
    void onlyHalfOfAGarbledReplyIsRight() throws IOException {
        RawHost host = hostWith(Quirk.GARBLED_UPLOAD_REPLY);
        byte[] header = host.get(0x8F, 0, 16);
        assertThat(Arrays.mismatch(host.get(0x83, 0, 16), header)).isEqualTo(8);
    }

    @Test
    void paddingCanBeDirty() throws IOException {
        hostWith(Quirk.DIRTY_PADDING);
        camera.body().setLowResolution(true);
        assertThat(camera.takePictures(1).entries().get(1).bytes())
                .hasSize(25_992)
                .endsWith(bytes("a5a5a5a5"));
    }

    @Test
    void aFormatChangeCanFlagGoodPicturesInvalid() throws IOException {
        RawHost host = hostWith(Quirk.FORMAT_CHANGE_INVALIDATES);
        byte[] picture = camera.entries().get(0).bytes();
        host.send(0x07, 0x0100, "0200000000000000");
        assertThat(host.get(0x83, 0, 16)[15]).isEqualTo((byte) 1);
        assertThat(host.bulk(103_952)).isEqualTo(picture);
    }

    @Test
    void sdramWritesCanBeRefusedOrIgnored() throws IOException {
        assertThat(hostWith(Quirk.SDRAM_WRITE_REFUSED).attempt(0x02, 0x0100, 4)).isEqualTo(9);
        assertThat(hostWith(Quirk.SDRAM_WRITE_IGNORED).attempt(0x02, 0x0100, 4)).isZero();
        assertThat(camera.entries().get(0).bytes()[0]).isNotZero();
    }
}
