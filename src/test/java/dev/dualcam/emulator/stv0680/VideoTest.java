package dev.dualcam.emulator.stv0680;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.sensor.Scenes;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.emulator.usb.EmulatedLibUsb;
import dev.dualcam.emulator.usb.UsbDevice;
import dev.dualcam.media.Picture;
import dev.dualcam.testing.VirtualTime;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoTest {
    private static final int QCIF_BYTES = 25_992;

    @Test
    void startingVideoErasesEverything() throws IOException {
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif().withMegabits(16)).takePictures(2);
        RawHost host = new RawHost(camera);
        host.send(0x09, 0x0200);
        assertThat(host.bulk(40_000)).hasSize(QCIF_BYTES).isNotEqualTo(host.bulk(40_000));
        assertThat(camera.body().takePicture()).isEqualTo(CameraBody.Shot.IGNORED);
        host.send(0x0A, 0);
        assertThat(camera.entries()).isEmpty();
        assertThat(Arrays.mismatch(camera.sdram(), new byte[2 << 20])).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"0,30", "1,4", "2,45", "3,24"})
    void framesComeAtTheDatasheetsRateAndThoseReadLateAreLost(int format, int inTwoSeconds) throws IOException {
        VirtualTime time = new VirtualTime();
        Stv0680Spec spec = format % 2 == 0 ? Stv0680Spec.cif() : Stv0680Spec.vga();
        Stv0680Emulator camera = new Stv0680Emulator(spec.withPacing(true), time);
        RawHost host = new RawHost(EmulatedLibUsb.link(camera.usb(), Waiting.NONE));
        host.send(0x09, format << 8);
        for (int step = 0; step < 100; step++) {
            time.pause(Duration.ofNanos(20_001_000));
            drain(camera);
        }
        assertThat(camera.videoCount()).isEqualTo(new VideoCount(inTwoSeconds, 0));

        time.pause(Duration.ofSeconds(2));
        drain(camera);
        assertThat(camera.videoCount()).isEqualTo(new VideoCount(inTwoSeconds + 2, inTwoSeconds - 2));
    }

    @Test
    void exposureAndGainTakeEffect() throws IOException {
        Picture grey = new Picture(2, 2, new int[] {0xFF646464, 0xFF646464, 0xFF646464, 0xFF646464});
        Stv0680Spec spec = Stv0680Spec.cif().withSensor(SensorTraits.ideal()).withScene(Scenes.still(grey));
        RawHost host = new RawHost(new Stv0680Emulator(spec));
        host.send(0x09, 0x0200);
        // sRGB 100 is 0.1274 of white, which spans 238 codes above a black of 16.
        assertThat(host.bulk(QCIF_BYTES)[0]).isEqualTo((byte) 46);
        host.send(0x0D, 0x0100);
        host.send(0x0F, 0, "004b");
        assertThat(host.bulk(QCIF_BYTES)[0]).isEqualTo((byte) 31);
        host.send(0x10, 0x3000);
        assertThat(host.bulk(QCIF_BYTES)[0]).isEqualTo((byte) 77);
    }

    @Test
    void quirksSpoilTheStream() throws IOException {
        Stv0680Spec spec =
                Stv0680Spec.cif().withQuirks(Quirk.EMPTY_TRANSFERS, Quirk.WRONG_LENGTH_FRAMES, Quirk.JUNK_PACKET);
        RawHost host = new RawHost(new Stv0680Emulator(spec));
        host.send(0x09, 0x0200);
        List<Integer> lengths = new ArrayList<>();
        for (int transfer = 0; transfer < 30; transfer++) {
            lengths.add(host.bulk(40_000).length);
        }
        assertThat(lengths)
                .containsSequence(0, 0, 0)
                .contains(QCIF_BYTES, QCIF_BYTES + 64, QCIF_BYTES - 1028, QCIF_BYTES + 1028);
    }

    private static void drain(Stv0680Emulator camera) {
        byte[] packet = new byte[64];
        int size;
        do {
            size = camera.usb().bulkPacket(0x82, packet);
        } while (size != UsbDevice.NAK);
    }
}
