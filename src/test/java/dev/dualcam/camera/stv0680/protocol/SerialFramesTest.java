package dev.dualcam.camera.stv0680.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SerialFramesTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");
    private static final Request PING = Request.of(Opcode.PING, 0x55AA);

    @Test
    void pingIsWhatARealCameraWasSeenToTake() {
        assertThat(HEX.formatHex(SerialFrames.encode(PING, ChecksumRule.WITHOUT_ETX)))
                .isEqualTo("02 88 02 55 aa 00 89 03");
    }

    @Test
    void theManualsRuleAddsEtx() {
        assertThat(HEX.formatHex(SerialFrames.encode(PING, ChecksumRule.WITH_ETX)))
                .isEqualTo("02 88 02 55 aa 00 8c 03");
    }

    @Test
    void dataFollowsTheHeaderAndHasItsOwnSum() {
        Request request = Request.sending(Opcode.SET_EXPOSURE, 0x0102, new byte[] {(byte) 0xF0, 0x20});
        assertThat(HEX.formatHex(SerialFrames.encode(request, ChecksumRule.WITHOUT_ETX)))
                .isEqualTo("02 0f 02 01 02 10 24 03 f0 20");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"02 88 02 ff 89 03 55 aa", "02 88 02 ff 8c 03 55 aa", "00 02 ff 03 02 88 02 ff 89 03 55 aa"})
    void readsAReplyUnderEitherRuleAndAfterNoise(String reply) throws IOException {
        assertThat(HEX.formatHex(SerialFrames.readReply(PING, source(HEX.parseHex(reply)))))
                .isEqualTo("55 aa");
    }

    @ParameterizedTest
    @CsvSource({
        "02 ff 00 00 ff 03,STALL",
        "02 88 02 ff 89 03 55 ab,NOISE",
        "02 80 02 ff 81 03 55 aa,NOISE",
        "02 88 02 ff 89 03 55,TIMEOUT"
    })
    void namesWhatIsWrongWithAReply(String reply, LinkException.Reason reason) {
        assertThatThrownBy(() -> SerialFrames.readReply(PING, source(HEX.parseHex(reply))))
                .isInstanceOfSatisfying(
                        LinkException.class,
                        failure -> assertThat(failure.reason()).isEqualTo(reason));
    }

    @Property(seed = "4", tries = 1000)
    void arbitraryBytesAroundAHeaderGiveItsDataOrAClearError(
            @ForAll @Size(max = 400) byte[] before, @ForAll @Size(max = 4) byte[] after) {
        byte[] line = ByteBuffer.allocate(before.length + 6 + after.length)
                .put(before)
                .put(HEX.parseHex("02 88 02 ff 89 03"))
                .put(after)
                .array();
        try {
            byte[] data = SerialFrames.readReply(PING, source(line));
            assertThat((byte) (data[0] + data[1])).isEqualTo((byte) 0xFF);
        } catch (LinkException failure) {
            assertThat(failure.getMessage()).endsWith(".");
            assertThat(failure.isTransient()).isTrue();
        }
    }

    @Test
    void endlessNoiseIsGivenUpOn() {
        assertThatThrownBy(() -> SerialFrames.readReply(PING, (into, offset, length) -> Arrays.fill(into, (byte) 2)))
                .hasMessageContaining("noisy");
    }

    private static SerialFrames.Source source(byte[] line) {
        ByteBuffer waiting = ByteBuffer.wrap(line);
        return (into, offset, length) -> {
            if (waiting.remaining() < length) {
                throw LinkException.timeout();
            }
            waiting.get(into, offset, length);
        };
    }
}
