package dev.dualcam.emulator.stv0680;

import static dev.dualcam.emulator.LinkAssertions.assertFails;
import static dev.dualcam.emulator.stv0680.RawHost.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.LinkException.Reason;
import dev.dualcam.media.Entry;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.VirtualTime;
import dev.dualcam.testing.Wire;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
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
        RawHost host = new RawHost(EmulatedLibUsb.link(camera.usb(), Waiting.NONE));
        time.pause(Duration.ofMillis(999));
        assertFails(Reason.TIMEOUT, () -> host.get(0x88, 0, 2));
        time.pause(Duration.ofMillis(2));
        assertThat(host.get(0x88, 0x1234, 2)).isEqualTo(bytes("1234"));
    }

    @Test
    void aLongSilenceLastsThreeSecondsHoweverManyCommandsCome() throws IOException {
        camera = Wire.holding(List.of(), Quirk.LONG_SILENCE);
        RawHost host = new RawHost(camera);
        camera.ticker().pause(Duration.ofMillis(2999));
        for (int pings = 0; pings < 20; pings++) {
            assertFails(Reason.TIMEOUT, () -> host.get(0x88, 0, 2));
        }
        camera.ticker().pause(Duration.ofMillis(2));
        assertThat(host.get(0x88, 0x1234, 2)).isEqualTo(bytes("1234"));
    }

    @Test
    void aSlowCameraIsDeafUntilItHasReplied() throws IOException {
        camera = Wire.holding(List.of(), Quirk.SLOW_REPLIES);
        camera.serial().receive(bytes("02 88 02 55 aa 00 89 03"));
        camera.ticker().pause(Duration.ofMillis(1199));
        camera.serial().receive(bytes("02 88 02 55 aa 00 89 03"));
        assertThat(camera.serial().bytesToSend()).isZero();
        camera.ticker().pause(Duration.ofMillis(2));
        assertThat(camera.serial().bytesToSend()).isEqualTo(8);
    }

    @Test
    void clearHaltAndUnprovenCommandsCanBeRefused() throws IOException {
        assertThat(hostWith(Quirk.FEW_COMMANDS).attempt(0x90, 0, 16)).isEqualTo(8);
        RawHost host = hostWith(Quirk.CLEAR_HALT_REFUSED);
        assertFails(Reason.STALL, () -> host.link.clearHalt(0x82));
    }

    @Test
    void aSettingSelectedBeforeTheFirstAnswerCanBeLost() throws IOException {
        RawHost early = hostWith(Quirk.EARLY_SETTING_LOST);
        early.get(0x83, 0, 16);
        assertFails(Reason.NOISE, () -> early.bulk(103_952));
        assertThat(new RawHost(camera).bulk(103_952)).hasSize(103_952);
    }

    @Test
    void junkAndALostPacketCanLeaveTheLengthRight() throws IOException {
        Entry memo = Entries.memo(640, 1);
        RawHost host = new RawHost(Wire.holding(List.of(memo), Quirk.JUNK_AND_LOST_PACKET));
        host.get(0x83, 0, 16);
        assertThat(host.bulk(640)).isEqualTo(memo.bytes());
        host.get(0x83, 0, 16);
        assertThat(host.bulk(1024)).hasSize(640).startsWith(bytes("ed15".repeat(32)));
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
