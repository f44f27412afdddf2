package dev.dualcam.emulator.cpia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.camera.cpia.frame.CpiaDecoder;
import dev.dualcam.camera.cpia.frame.Ffmpeg;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.media.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulator as other drivers than ours would meet it. */
class CpiaEmulatorTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Duration TIMEOUT = Duration.ofSeconds(1);

    private UsbLink link;
    private IsochronousStream packets;

    @Test
    void descriptorsAreThoseOfTheDatasheet() throws IOException {
        plugIn(CpiaModel.QX3, Scenes.testCard());
        assertThat(HEX.formatHex(link.configurationDescriptor()))
                .startsWith("09 02 49 00 01 01 00 80 C8 09 04 01 00 01 FF 00 FF 00 07 05 81 01 00 00 01")
                .endsWith("09 04 01 03 01 FF 00 FF 00 07 05 81 01 C0 03 01");
        assertThat(ask("02")).startsWith("13 08 01 00 60 01");
    }

    @Test
    void powersUpAtRestWithItsButtonLatched() throws IOException {
        plugIn(CpiaModel.WEBCAM, Scenes.testCard());
        assertThat(ask("03")).isEqualTo("02 00 00 00 00 00 10 00");
        assertThat(ask("23")).startsWith("FF FD");
        send("24 03 DF DF", "24 03 FF FF");
        assertThat(ask("23")).startsWith("FF FF");
    }

    @ParameterizedTest
    @CsvSource({"28", "C4", "01"})
    void stallsWhatItDoesNotKnowOrCannotDoAtRest(String command) throws IOException {
        plugIn(CpiaModel.WEBCAM, Scenes.testCard());
        assertThatThrownBy(() -> send(command)).hasMessageContaining("refused");
    }

    @ParameterizedTest
    @CsvSource({"01 00, 00 2C 00 48, 152996", "01 01, 02 2A 06 42, 154388", "00 00, 01 15 03 21, 29228"})
    void eachGrabSendsOneFrameOfThePublishedLength(String format, String window, int bytes) throws IOException {
        plugIn(CpiaModel.WEBCAM, Scenes.testCard());
        send("04", "C8 " + format, "C9 " + window, "C1");
        assertThat(receive(400))
                .singleElement()
                .satisfies(frame -> assertThat(frame).hasSize(bytes));
    }

    @Test
    void theShortSequenceStreamsAndSkipsFrames() throws IOException {
        plugIn(CpiaModel.WEBCAM, Scenes.testCard());
        send("04", "A8", "C3 01", "C8 00 00", "A7 00 01", "C9 00 08 00 08", "CA 00", "C4 02", "C6");
        assertThat(receive(990)).hasSize(10);
        send("C7", "C5");
        assertThat(receive(200)).isEmpty();
    }

    @Test
    void anUnchangedLineIsThreeSkips() throws IOException {
        plugIn(CpiaModel.WEBCAM, (seconds, width, height) -> Picture.black(width, height));
        send("04", "A7 00 01", "C1");
        receive(200);
        send("CA 01", "C1");
        assertThat(HEX.formatHex(receive(100).get(0))).endsWith("04 00 F9 F9 D1 FD ".repeat(288) + "FF FF FF FF");
    }

    @Test
    void ffmpegDecodesAMovingSceneToTheSamePlanes(@TempDir Path folder) throws Exception {
        plugIn(CpiaModel.WEBCAM, Scenes.demo());
        send("04", "C8 00 00", "C9 01 15 03 21", "C4");
        List<byte[]> frames = new ArrayList<>(receive(60));
        send("CA 01");
        frames.addAll(receive(660));
        assertThat(Ffmpeg.assertDecodesAlike(frames, folder)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 0", "0, 1, 0", "1, 0, 0", "1, 1, 0", "0, 0, 1", "0, 1, 1", "1, 0, 1", "1, 1, 1"})
    void everyFormatDecodesToWithinTheThresholdOfTheScene(int is422, int uyvy, int decimated) throws IOException {
        // Upright stripes that slide sideways: neither subsampling nor decimation loses anything of them.
        IntBinaryOperator stripes = (x, shift) -> Picture.pack(60 + (x / 2 + shift) % 16 * 8, 100, 140);
        int[] shift = {0};
        plugIn(
                CpiaModel.WEBCAM,
                (seconds, width, height) -> new Picture(
                        width,
                        height,
                        IntStream.range(0, width * height)
                                .map(at -> stripes.applyAsInt(at % width, shift[0]))
                                .toArray()));
        send("04", "A7 00 01", "C8 00 0" + is422 + " 0" + uyvy, "C9 03 0A 05 09", "CC 02 02");
        CpiaDecoder decoder = new CpiaDecoder();
        for (; shift[0] < 4; shift[0]++) {
            send("CA 0" + (shift[0] == 0 ? 0 : 2) + " 0" + decimated, "C1");
            byte[] frame = receive(50).get(0);
            assertThat(decoder.decode(frame, frame.length)).isEqualTo(CpiaDecoder.Outcome.DECODED);
            Picture picture = decoder.toPicture();
            for (int at = 0; at < 56 * 16; at++) {
                int wanted = stripes.applyAsInt(24 + at % 56, shift[0]);
                assertThat(Picture.red(picture.pixels()[at])).isCloseTo(Picture.red(wanted), within(9));
                assertThat(Picture.blue(picture.pixels()[at])).isCloseTo(Picture.blue(wanted), within(9));
            }
        }
    }

    private void plugIn(CpiaModel model, Scene scene) throws IOException {
        link = EmulatedLibUsb.link(new CpiaEmulator(model, scene).usbDevice(), Waiting.NONE);
        link.claim(model.interfaceNumber());
        link.selectSetting(model.interfaceNumber(), 3);
        packets = link.openIsochronous(0x81, 960);
    }

    private void send(String... commands) throws IOException {
        for (String command : commands) {
            link.controlOut(request(UsbRequest.VENDOR_OUT, command), new byte[0], TIMEOUT);
        }
    }

    private String ask(String command) throws IOException {
        return HEX.formatHex(link.controlIn(request(UsbRequest.VENDOR_IN, command), 8, TIMEOUT));
    }

    private static UsbRequest request(int type, String command) {
        ByteBuffer bytes =
                ByteBuffer.wrap(Arrays.copyOf(HEX.parseHex(command), 5)).order(ByteOrder.LITTLE_ENDIAN);
        return new UsbRequest(type, bytes.get() & 0xFF, bytes.getChar(), bytes.getChar());
    }

    /** Takes an empty packet for the end of a frame, and checks what other drivers expect of the last full one. */
    private List<byte[]> receive(int millis) throws IOException {
        List<byte[]> frames = new ArrayList<>();
        ByteArrayOutputStream frame = new ByteArrayOutputStream();
        byte[] packet = new byte[960];
        for (int passed = 0, last = 0; passed < millis || frame.size() > 0; passed++) {
            int size = packets.read(packet, TIMEOUT);
            frame.write(packet, 0, size);
            if (size == 0 && last > 0) {
                assertThat(last).isGreaterThanOrEqualTo(4);
                frames.add(frame.toByteArray());
                frame.reset();
            }
            last = size;
        }
        return frames;
    }
}
