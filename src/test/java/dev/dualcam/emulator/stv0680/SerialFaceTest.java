package dev.dualcam.emulator.stv0680;

import static dev.dualcam.emulator.LinkAssertions.assertFails;
import static dev.dualcam.emulator.stv0680.RawHost.bytes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.serial.SerialLink;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.WireOrder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SerialFaceTest {
    private static final String PING = "02 88 02 55 AA 00 89 03";
    private static final String PONG = "02 88 02 FF 89 03 55 AA";
    private static final String FAILURE = "02 FF 00 00 FF 03";
    private static final String GET_MODE = "02 87 08 00 00 00 8F 03";

    private final Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif());

    @Test
    void answersThePingThatWasCapturedFromARealCamera() throws IOException {
        assertThat(exchange(camera.serialLink(), PING)).isEqualTo(bytes(PONG));
    }

    @Test
    void canCountEtxAsTheManualSays() throws IOException {
        SerialLink link = new Stv0680Emulator(Stv0680Spec.cif().withQuirks(Quirk.CHECKSUM_COUNTS_ETX)).serialLink();
        assertThat(exchange(link, PING)).isEqualTo(bytes("02 FF 00 00 02 03"));
        assertThat(exchange(link, "02 88 02 55 AA 00 8C 03")).isEqualTo(bytes("02 88 02 FF 8C 03 55 AA"));
    }

    @Test
    void skipsNoiseAndForgetsHalfAFrame() throws IOException {
        SerialLink link = camera.serialLink();
        assertThat(exchange(link, "00 02 02 7F" + PING)).isEqualTo(bytes(PONG));
        assertThat(exchange(link, "02 07 08 01 00 02 12 03 02")).isEmpty();
        assertThat(exchange(link, PING)).isEqualTo(bytes(PONG));
    }

    @Test
    void damagedDataIsNotObeyedAndMustBeCleared() throws IOException {
        SerialLink link = camera.serialLink();
        assertThat(exchange(link, "02 07 08 01 00 02 12 03 0200000000000001")).isEqualTo(bytes(FAILURE));
        assertThat(exchange(link, GET_MODE)).isEqualTo(bytes(FAILURE));
        assertThat(exchange(link, "02 80 02 00 00 00 82 03")).endsWith(bytes("04 00"));
        assertThat(exchange(link, "02 00 00 00 00 00 00 03")).isEqualTo(bytes("02 00 00 00 00 03"));
        assertThat(exchange(link, GET_MODE)).isEqualTo(bytes("02 87 08 00 8F 03 0000000000000000"));
    }

    @Test
    void bulkDataFollowsTheReplyUnframed() throws IOException {
        byte[] picture = camera.takePictures(1).entries().get(0).bytes();
        assertThat(exchange(camera.serialLink(), "02 83 10 00 00 00 93 03"))
                .hasSize(22 + 103_952)
                .endsWith(picture);
    }

    @Test
    void aThumbnailIsAMosaicOfTheSamePicture() throws IOException {
        camera.takePictures(1);
        byte[] reply = exchange(camera.serialLink(), "02 84 10 00 00 00 94 03");
        assertThat(Arrays.copyOfRange(reply, 6, 14)).isEqualTo(bytes("00000630 002c 0024"));
        RawFrame thumbnail = WireOrder.unshuffle(Arrays.copyOfRange(reply, 22, reply.length), 44, 36, false);
        assertThat(thumbnail.code(31, 10)).as("red, in the red bar").isGreaterThan(3 * thumbnail.code(30, 11));
        assertThat(thumbnail.code(36, 11)).as("blue, in the blue bar").isGreaterThan(3 * thumbnail.code(37, 10));
    }

    @Test
    void videoNeedsUsb() throws IOException {
        camera.takePictures(1);
        assertThat(exchange(camera.serialLink(), "02 09 00 00 00 00 09 03")).isEqualTo(bytes(FAILURE));
        assertThat(camera.entries()).hasSize(1);
    }

    @Test
    void faultsFallOnTheChosenByte() throws IOException {
        assertThat(pingWith(Fault.DROPPED_BYTE, 14)).isEqualTo(bytes("02 88 02 FF 89 03 AA"));
        assertThat(Arrays.mismatch(pingWith(Fault.FLIPPED_BYTE, 11), bytes(PONG)))
                .isEqualTo(3);
        assertThat(pingWith(Fault.TIMEOUT, 10)).isEqualTo(bytes("02 88"));
        assertThat(pingWith(Fault.DROPPED_BYTE, 3)).isEmpty();
        assertThat(pingWith(Fault.FLIPPED_BYTE, 3)).isEqualTo(bytes(FAILURE));
        assertFails(LinkException.Reason.UNPLUGGED, () -> pingWith(Fault.UNPLUG, 9));
    }

    @Property(seed = "681")
    void recoversFromAnyBytes(@ForAll byte[] noise) throws IOException {
        SerialLink link = new Stv0680Emulator(Stv0680Spec.cif()).serialLink();
        exchange(link, HexFormat.of().formatHex(noise));
        assertThat(exchange(link, PING)).isEqualTo(bytes(PONG));
    }

    private byte[] pingWith(Fault fault, int position) throws IOException {
        return exchange(camera.serialLink(new FaultInjector(1).atByte(position, fault)), PING);
    }

    private static byte[] exchange(SerialLink link, String hex) throws LinkException {
        link.write(bytes(hex));
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        byte[] chunk = new byte[4096];
        for (int count; (count = link.read(chunk, 0, chunk.length, RawHost.PATIENCE)) > 0; ) {
            reply.write(chunk, 0, count);
        }
        return reply.toByteArray();
    }
}
