package dev.dualcam.service.recover;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Progress;
import dev.dualcam.emulator.sensor.Framing;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PictureFinderTest {
    private static final int MEMORY_BYTES = 2 * 1024 * 1024;
    private static final Map<StillFormat, Sensor> SENSORS = new EnumMap<>(StillFormat.class);

    private final byte[] memory = new byte[MEMORY_BYTES];
    private final List<Placement> placed = new ArrayList<>();
    private int next;

    private static byte[] photograph(StillFormat format, int nth, boolean sameView) {
        Sensor sensor = SENSORS.computeIfAbsent(
                format, any -> new Sensor(SensorTraits.typical(1), format.storedWidth(), format.storedHeight()));
        Photograph scene = List.of(Photograph.values()).get(sameView ? 1 : nth % Photograph.values().length);
        Framing framing = sameView ? Framing.WHOLE : new Framing(nth * 0.37 % 1, nth * 0.61 % 1, 1 + nth % 3 * 0.4);
        double gain = 1 + nth % 3;
        return WireOrder.shuffle(sensor.capture(
                framing.of(scene.picture(), format.storedWidth(), format.storedHeight()), 0.8 / gain, gain, nth));
    }

    private static byte[] tone(int samples, double hertz) {
        byte[] bytes = new byte[samples];
        for (int i = 0; i < samples; i++) {
            bytes[i] = (byte) Math.round(128 + 90 * Math.sin(2 * Math.PI * hertz * i / 11_025));
        }
        return bytes;
    }

    private void put(StillFormat format, int count, boolean sameView) {
        for (int i = 0; i < count; i++) {
            placed.add(new Placement(next, format));
            put(photograph(format, placed.size(), sameView));
        }
    }

    private void put(byte[] bytes) {
        System.arraycopy(bytes, 0, memory, next, bytes.length);
        next += bytes.length;
    }

    private List<Placement> find() throws IOException {
        return PictureFinder.find(memory, List.of(StillFormat.values()), Set.of(), Set.of(), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({"CIF,QCIF,0,false", "CIF,QCIF,4096,true", "VGA,QVGA,1236,true", "VGA,QVGA,0,false"})
    void findsMixedFormatsToTheByteAmongMemos(StillFormat full, StillFormat quarter, int start, boolean noisyMemory)
            throws IOException {
        if (noisyMemory) {
            new Random(1).nextBytes(memory);
        }
        next = start;
        put(full, 2, false);
        put(quarter, 4, false);
        put(tone(22_050, 440));
        put(full, 1, false);
        put(tone(5513, 697));
        put(quarter, 1, false);
        put(full, 2, false);
        assertThat(find()).isEqualTo(placed);
    }

    @ParameterizedTest
    @EnumSource(names = {"CIF", "QCIF"})
    void separatesTheNearlyIdenticalFramesOfAClip(StillFormat format) throws IOException {
        put(format, 12, true);
        assertThat(find()).isEqualTo(placed);
    }

    @Test
    void findsPicturesInSlotsWithGapsBetweenThem() throws IOException {
        for (int slot = 0; slot < 8; slot++) {
            next = slot * 104_448;
            put(StillFormat.CIF, 1, false);
        }
        assertThat(find()).isEqualTo(placed);
    }

    @Test
    void leavesOutAPictureThatWasPartlyOverwritten() throws IOException {
        put(StillFormat.CIF, 4, false);
        next = 0;
        put(tone(40_000, 523));
        assertThat(find()).isEqualTo(placed.subList(1, 4));
    }

    @Test
    void noiseEmptyMemoryPatternsAndSoundYieldNothing() throws IOException {
        assertThat(find()).as("zeros").isEmpty();
        Random random = new Random(2);
        random.nextBytes(memory);
        assertThat(find()).as("noise").isEmpty();
        for (int i = 0; i < memory.length; i++) {
            memory[i] = (byte) (i < memory.length / 2 ? 60 + random.nextGaussian() * 3 : i / 64 % 2 * 0x55 + 0x55);
        }
        assertThat(find())
                .as("quiet noise, and the stripes of a chip just powered")
                .isEmpty();
        for (double hertz : new double[] {11_025.0 / 89, 440, 11_025.0 / 28, 1000, 11_025.0 / 23}) {
            put(tone(400_000, hertz));
        }
        assertThat(find()).as("tones").isEmpty();
    }

    private void putNight(StillFormat format, int count) {
        for (int i = 0; i < count; i++) {
            placed.add(new Placement(next, format));
            Random random = new Random(next);
            byte[] bytes = new byte[format.sizeBytes()];
            for (int at = 0; at < bytes.length; at++) {
                bytes[at] = (byte) (random.nextInt(200) == 0 ? 200 : 17 + 1.5 * random.nextGaussian());
            }
            put(bytes);
        }
    }

    @Test
    void placesNightShotsByTheirNeighbours() throws IOException {
        putNight(StillFormat.CIF, 2);
        put(StillFormat.CIF, 1, false);
        putNight(StillFormat.QCIF, 4);
        put(tone(9000, 440));
        putNight(StillFormat.QCIF, 1);
        put(StillFormat.CIF, 1, false);
        putNight(StillFormat.CIF, 1);

        assertThat(find()).isEqualTo(placed);
    }

    @Test
    void aNightShotWithNoNeighbourIsFoundOnlyIfTheTableListsIt() throws IOException {
        next = 304;
        putNight(StillFormat.QCIF, 1);
        Set<Placement> listed = Set.of(placed.get(0), new Placement(next, StillFormat.QCIF));

        assertThat(find()).isEmpty();
        assertThat(PictureFinder.find(memory, List.of(StillFormat.QCIF), listed, Set.of(), Progress.NONE))
                .isEqualTo(placed);
    }
}
