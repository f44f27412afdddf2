package dev.dualcam.camera.stv0974;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulator's JPEGs as they cross the video bus, read with a parser of the test's own. */
class JpegOutputTest {
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @ParameterizedTest
    @CsvSource({"vga, 0", "cif, 1", "qcif, 2"})
    void jpegsComeWithinTenPercentUnderEveryTargetThatTheSqueezeCanReach(String mode, int photograph)
            throws IOException {
        Picture view = Scenes.demo().view(20.0 * photograph, 644, 484);
        WiredModule module = new WiredModule((seconds, width, height) -> view, PATIENCE).set("jpeg-control=squeeze");
        try (LiveStream stream = module.start(mode)) {
            int smallest = sizeWith(67, stream, module);
            int largest = sizeWith(2, stream, module);
            stream.set("jpeg-control", 0);
            // Noise moves the two ends by a few bytes from frame to frame.
            int first = (int) Math.ceil(smallest * 1.02 / 1024);
            int last = Math.min(127, (int) (largest * 0.98 / 1024));
            assertThat(last).isGreaterThan(first);
            for (int kilobytes :
                    new int[] {first, last, (int) Math.sqrt(first * last), first + 1, (first + last) / 2}) {
                assertThat(sizeWith(kilobytes, stream, module))
                        .isBetween((int) (0.9 * kilobytes * 1024), kilobytes * 1024);
            }
            assertThat(module.chip.get(SystemRegisters.STATUS)).isZero();
        }
    }

    @Test
    void aTargetBelowTheRangeIsReportedAsTooBig() throws IOException {
        WiredModule module = new WiredModule();
        try (LiveStream stream = module.start("qvga")) {
            assertThat(sizeWith(1, stream, module)).isGreaterThan(1024);
            assertThat(module.chip.get(SystemRegisters.STATUS)).isEqualTo(0x41);
        }
    }

    @Test
    void theMarkersAreThoseOfTable7AndTheSqueezeScalesTheTables() throws IOException {
        WiredModule module = new WiredModule().set("jpeg=16", "jpeg-control=squeeze");
        module.firstPicture("qqcif");
        ByteBuffer jpeg = ByteBuffer.wrap(module.video.get(0));

        Map<Integer, Integer> places = new LinkedHashMap<>();
        for (int at = 2; !places.containsKey(0xDA); at += 2 + jpeg.getShort(at + 2)) {
            places.putIfAbsent(jpeg.get(at + 1) & 0xFF, at);
        }
        assertThat(places.keySet()).containsExactly(0xDB, 0xC0, 0xC4, 0xDA);
        assertThat(jpeg.get(places.get(0xC0) + 11)).as("luma sampled 2 x 1").isEqualTo((byte) 0x21);
        assertThat(Arrays.copyOfRange(jpeg.array(), places.get(0xDB) + 5, places.get(0xDB) + 8))
                .as("16, 11 and 12 of annex K, times 16/8")
                .containsExactly(32, 22, 24);
        assertThat(jpeg.capacity() % 32).as("padded to whole bursts").isZero();
    }

    private static int sizeWith(int amount, LiveStream stream, WiredModule module) throws IOException {
        stream.set("jpeg", amount);
        assertThat(stream.next()).isNotNull();
        byte[] sent = module.video.get(module.video.size() - 1);
        return new String(sent, StandardCharsets.ISO_8859_1).lastIndexOf("\u00FF\u00D9") + 2;
    }
}
