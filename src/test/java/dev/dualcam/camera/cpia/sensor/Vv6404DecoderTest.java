package dev.dualcam.camera.cpia.sensor;

import static dev.dualcam.camera.cpia.sensor.SensorBus.field;
import static dev.dualcam.camera.cpia.sensor.SensorBus.header;
import static dev.dualcam.camera.cpia.sensor.SensorBus.packed;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Vv6404DecoderTest {
    private static final RawFrame CIF = noise(356, 292, 1);
    private static final RawFrame FIRST = noise(16, 12, 2);
    private static final RawFrame SECOND = noise(16, 12, 3);

    private final List<byte[]> frames = new ArrayList<>();
    private final Vv6404Decoder decoder =
            new Vv6404Decoder(frame -> frames.add(((RawFrame) frame).codes().clone()));

    @Test
    void lineNumbersAreAsTheFigureHasThem() {
        assertThat(header("b6", 0)).isEqualTo("ffff00b60101");
        assertThat(header("b6", 259)).isEqualTo("ffff00b60807");
    }

    /** Each layout is a rewriting of the hexadecimal digits. */
    @ParameterizedTest
    @CsvSource({
        "(.), $1",
        "^, 9",
        "(.)(.), $2$1",
        "(.), 0$1",
        "(.), f$1",
        "(.), $10",
        "(.), $1$1",
        "(.), 1$11$10$10$10$1",
        "(.), 0$11$1"
    })
    void everyLayoutGivesTheSamePixels(String from, String to) throws IOException {
        String powerUp = "f".repeat(64) + "96".repeat(300) + "f".repeat(64);
        decode(packed((powerUp + field(FIRST, false) + field(SECOND, true)).replaceAll(from, to)));
        assertThat(frames).containsExactly(FIRST.codes(), SECOND.codes());
        assertThat(decoder.lostFrames() + decoder.mendedCodes()).isZero();
    }

    @Test
    void framesCutByEitherEndOfTheCaptureAreLeftOut() throws IOException {
        String whole = field(CIF, false);
        decode(packed(whole.substring(50_001) + field(CIF, true) + whole.substring(0, 50_000)));
        assertThat(frames).containsExactly(CIF.codes());
        assertThat(decoder.lostFrames()).isEqualTo(2);
    }

    @Test
    void aFullFrameNeedsNoFieldCodes() throws IOException {
        String bare = field(CIF, false).replace("ffff00c7", "ffff00c4").replace("ffff00da", "ffff00d9");
        decode(packed(bare + bare));
        assertThat(frames).containsExactly(CIF.codes(), CIF.codes());
    }

    @Test
    void anyOneWrongBitInAnyLineCodeOrNumberIsMended() throws IOException {
        List<String> headers = List.of(header("c7", 0), header("b6", 4), header("b6", 9), header("da", 16));
        for (String header : headers) {
            for (int bit = header.contains("b6") ? 0 : 16; bit < 24; bit++) {
                String wrong = String.format("%012x", Long.parseLong(header, 16) ^ (1L << bit));
                decode(packed(field(FIRST, false).replace(header, wrong)));
            }
        }
        assertThat(frames).hasSize(64).allSatisfy(codes -> assertThat(codes).isEqualTo(FIRST.codes()));
        assertThat(decoder.mendedCodes()).isEqualTo(64);
    }

    @ParameterizedTest
    @CsvSource({
        "ffff00b60113, ffff00b50113", // two wrong bits in a code
        "ffff00b60108, ffff00b50108", // the same on the first line
        "ffff00b60113, fffe00b60113", // a broken escape
        "ffff00b60113, ffff00b601135", // a nibble too many
        "ffff00b60113.., ffff00b60113", // a pixel too few
        "ffff00b60113.*?(?=ffff00b60116), ''" // two lines gone
    })
    void aFrameWithABrokenLineIsLeftOutAndTheNextIsKept(String sound, String broken) throws IOException {
        decode(packed(field(FIRST, false).replaceFirst(sound, broken) + field(SECOND, true)));
        assertThat(frames).containsExactly(SECOND.codes());
        assertThat(decoder.lostFrames()).isEqualTo(1);
    }

    @Test
    void endlessLinesAndFieldsStayWithinTheLimit() throws IOException {
        decode(packed(header("b6", 4) + "55".repeat(5000) + field(noise(4, 486, 4), true) + field(FIRST, false)));
        assertThat(frames).containsExactly(FIRST.codes());
    }

    @Property(seed = "6404", tries = 100)
    void arbitraryBytesNeverCrashItOrHideALaterFrame(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] capture = packed(field(FIRST, false).repeat(5));
        for (int changes = random.nextInt(200); changes > 0; changes--) {
            capture[random.nextInt(capture.length)] =
                    (byte) (random.nextBoolean() ? random.nextInt() : -random.nextInt(2));
        }
        byte[] noise = new byte[random.nextInt(5000)];
        random.nextBytes(noise);
        List<byte[]> found = new ArrayList<>();
        Vv6404Decoder fuzzed = new Vv6404Decoder(frame -> found.add(((RawFrame) frame).codes()));
        for (byte[] bytes : List.of(noise, capture, noise, packed("ff".repeat(8) + field(SECOND, true)))) {
            fuzzed.accept(bytes, bytes.length);
        }
        assertThat(found).last().isEqualTo(SECOND.codes());
    }

    private void decode(byte[] capture) throws IOException {
        for (int at = 0; at < capture.length; at += 37) {
            decoder.accept(Arrays.copyOfRange(capture, at, at + 37), Math.min(37, capture.length - at));
        }
        decoder.finish();
    }

    private static RawFrame noise(int width, int height, long seed) {
        Random random = new Random(seed);
        byte[] codes = new byte[width * height];
        for (int at = 0; at < codes.length; at++) {
            codes[at] = (byte) (1 + random.nextInt(254));
        }
        return RawFrame.mosaic(width, height, codes);
    }
}
