package dev.dualcam.camera.stv0974.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.stv0974.stream.Bt656Streams.Style;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class Bt656DecoderTest {
    /** Ten pixels by eight lines: no standard shape, so only the stream can say that a frame is whole. */
    private static final int LINE_BYTES = 20;

    private static final int LINES = 8;

    private final List<Integer> found = new ArrayList<>();
    private Bt656Decoder decoder;

    @Test
    void timingCodesAreThoseOfBt656AndOneWrongBitIsCorrected() {
        for (int flags = 0; flags < 8; flags++) {
            TimingCode code = new TimingCode(flags >= 4, flags % 4 >= 2, flags % 2 == 1);
            assertThat(code.xy()).isEqualTo(Bt656Streams.CODES[flags]);
            for (int bit = 0; bit < 8; bit++) {
                assertThat(TimingCode.nearest(code.xy() ^ 1 << bit)).contains(code);
                for (int other = 0; other < bit; other++) {
                    assertThat(TimingCode.nearest(code.xy() ^ 1 << bit ^ 1 << other))
                            .isEmpty();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void everyFrameIsFoundWhateverTheBlankingAndThePieces(Style style) throws IOException {
        for (int blanking : new int[] {0, 7, 9000}) {
            for (int count : new int[] {1, 3}) {
                Bt656Streams stream = new Bt656Streams(style, blanking).add(count, LINE_BYTES, LINES);
                for (int piece : new int[] {1, 3, 1000}) {
                    assertThat(decode(stream, stream.bytes(), piece)).isEqualTo(range(0, count));
                    assertThat(decoder.lostFrames()).isZero();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void aStreamJoinedAndCutAnywhereYieldsExactlyItsWholeFrames(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 6).add(3, LINE_BYTES, LINES);
        byte[] bytes = stream.bytes();
        Random random = new Random(1);
        for (int from = 0; from < stream.ends.get(0); from++) {
            // The second cut mirrors the first, so that the two broken frames often have the same height.
            for (int to : new int[] {bytes.length - random.nextInt(stream.ends.get(0)), bytes.length - from}) {
                List<Integer> whole = range(from <= stream.starts.get(0) ? 0 : 1, to >= stream.ends.get(2) ? 3 : 2);

                assertThat(decode(stream, Arrays.copyOfRange(bytes, from, to), 64))
                        .as("%d to %d", from, to)
                        .isEqualTo(whole);
                assertThat(decoder.lostFrames()).isLessThanOrEqualTo(3L - whole.size());
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void theFramesCutAtEitherEndAreCounted(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 6).add(4, LINE_BYTES, LINES);

        assertThat(decode(
                        stream,
                        Arrays.copyOfRange(stream.bytes(), stream.starts.get(0) + 70, stream.ends.get(3) - 70),
                        64))
                .containsExactly(1, 2);
        assertThat(decoder.lostFrames()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void aWrongBitAnywhereInEveryCodeLosesNothing(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 6).add(3, LINE_BYTES, LINES);
        byte[] bytes = stream.bytes();
        for (int i = 0; i < stream.codes.size(); i++) {
            int bit = i * 11 % 32;
            bytes[stream.codes.get(i) - bit / 8] ^= (byte) (1 << (bit % 8));
        }

        assertThat(decode(stream, bytes, 64)).containsExactly(0, 1, 2);
        assertThat(decoder.mendedCodes()).isEqualTo(stream.codes.size());
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void twoWrongBitsInAnyCodeAreMendedByItsPlace(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 6).add(4, LINE_BYTES, LINES);
        for (int code : stream.codes) {
            byte[] bytes = stream.bytes();
            bytes[code] ^= 0x12;

            assertThat(decode(stream, bytes, 64)).as("code at %d", code).containsExactly(0, 1, 2, 3);
            assertThat(decoder.lostFrames()).isZero();
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void aCodeThatIsWipedOutLosesOnlyItsOwnFrame(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 6).add(4, LINE_BYTES, LINES);
        for (int code : stream.codes) {
            byte[] bytes = stream.bytes();
            Arrays.fill(bytes, code - 3, code + 1, (byte) 0x55);
            List<Integer> untouched = new ArrayList<>(range(0, 4));
            untouched.removeIf(frame -> code > stream.starts.get(frame) && code < stream.ends.get(frame) + 4);

            assertThat(decode(stream, bytes, 64)).as("code at %d", code).isEqualTo(untouched);
            assertThat(decoder.lostFrames()).as("code at %d", code).isEqualTo(4L - untouched.size());
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void bytesOrWholeLinesDroppedFromAFrameLoseOnlyThatFrame(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 0).add(4, LINE_BYTES, LINES);
        for (int frame = 0; frame < 4; frame++) {
            for (int dropped : new int[] {1, 4, LINE_BYTES + 8, 3 * (LINE_BYTES + 8)}) {
                byte[] bytes = stream.bytes();
                int at = stream.starts.get(frame) + 40;
                System.arraycopy(bytes, at + dropped, bytes, at, bytes.length - at - dropped);
                List<Integer> others = new ArrayList<>(range(0, 4));
                others.remove(frame);

                assertThat(decode(stream, Arrays.copyOf(bytes, bytes.length - dropped), 64))
                        .isEqualTo(others);
                assertThat(decoder.lostFrames()).isOne();
            }
        }
    }

    @ParameterizedTest
    @EnumSource(Style.class)
    void theSizeMayChangeWithinAStream(Style style) throws IOException {
        Bt656Streams stream = new Bt656Streams(style, 6)
                .add(2, 20, 8)
                .add(1, 48, 16)
                .add(2, 20, 8)
                .add(3, 20, 16);

        assertThat(decode(stream, stream.bytes(), 64)).isEqualTo(range(0, 8));
    }

    @Test
    void rgbPixelsThatSpellAPreambleStayPixels() throws IOException {
        byte[] whiteThenBlack = new byte[LINE_BYTES * LINES];
        IntStream.range(0, LINES)
                .forEach(line -> Arrays.fill(whiteThenBlack, line * LINE_BYTES, line * LINE_BYTES + 6, (byte) 0xFF));
        Bt656Streams stream = new Bt656Streams(Style.EAV_FIRST, 4).add(whiteThenBlack, LINES);

        assertThat(decode(stream, stream.bytes(), 64)).containsExactly(0);
    }

    @Test
    void aLoneFrameWithNoBlankingCountsOnlyIfItHasAStandardShape() throws IOException {
        Bt656Streams stream = new Bt656Streams(Style.FIELD_ONLY, 0).add(1, 32, 12);
        int lineBytes = 32 + 8;

        assertThat(decode(stream, Arrays.copyOfRange(stream.bytes(), stream.starts.get(0), stream.ends.get(0)), 64))
                .containsExactly(0);
        assertThat(decode(
                        stream,
                        Arrays.copyOfRange(stream.bytes(), stream.starts.get(0) + 4 * lineBytes, stream.ends.get(0)),
                        64))
                .isEmpty();
    }

    @Test
    void noiseAndEndlessLinesYieldNothing() throws IOException {
        byte[] noise = new byte[1 << 20];
        new Random(2).nextBytes(noise);
        Bt656Streams tooWide = new Bt656Streams(Style.SAV_FIRST, 0).add(1, 4100, 8);
        Bt656Streams tooTall = new Bt656Streams(Style.SAV_FIRST, 0).add(1, 4, 2056);

        assertThat(decode(tooWide, noise, 4096)).isEmpty();
        assertThat(decode(tooWide, tooWide.bytes(), 4096)).isEmpty();
        assertThat(decode(tooTall, tooTall.bytes(), 4096)).isEmpty();
        assertThat(decoder.lostFrames()).isOne();
    }

    /** The number of each frame that came out, or -1 for a picture that is none of them. */
    @Test
    void aLongPauseSeparatesFramesWhoseFlagsNeverChange() throws IOException {
        Bt656Streams stream = new Bt656Streams(Style.FIELD_ONLY, 0);
        for (int frame = 0; frame < 3; frame++) {
            stream.add(1, LINE_BYTES, LINES).pause(4 * LINE_BYTES);
        }
        byte[] bytes = stream.bytes();
        stream.codes.forEach(at -> bytes[at] = (byte) Bt656Streams.CODES[bytes[at] >> 4 & 1]);

        assertThat(decode(stream, bytes, 64)).containsExactly(0, 1, 2);
        assertThat(decoder.lostFrames()).isZero();
        assertThat(decode(stream, Arrays.copyOfRange(bytes, stream.starts.get(0) + 70, bytes.length), 64))
                .containsExactly(1, 2);
        assertThat(decoder.lostFrames()).isOne();
    }

    private List<Integer> decode(Bt656Streams stream, byte[] bytes, int piece) throws IOException {
        found.clear();
        decoder = new Bt656Decoder(PixelFormat.RGB565, frame -> found.add(identify(stream, (Picture) frame)));
        for (int at = 0; at < bytes.length; at += piece) {
            decoder.accept(Arrays.copyOfRange(bytes, at, at + piece), Math.min(piece, bytes.length - at));
        }
        decoder.finish();
        return found;
    }

    private static int identify(Bt656Streams stream, Picture picture) {
        ByteBuffer packed = ByteBuffer.allocate(2 * picture.pixels().length).order(ByteOrder.LITTLE_ENDIAN);
        for (int pixel : picture.pixels()) {
            packed.putShort((short)
                    (Picture.red(pixel) >> 3 << 11 | Picture.green(pixel) >> 2 << 5 | Picture.blue(pixel) >> 3));
        }
        return IntStream.range(0, stream.frames.size())
                .filter(number -> Arrays.equals(stream.frames.get(number), packed.array()))
                .findFirst()
                .orElse(-1);
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }
}
