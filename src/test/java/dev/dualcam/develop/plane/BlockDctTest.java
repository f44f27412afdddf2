package dev.dualcam.develop.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BlockDctTest {
    private final double[] samples = new Random(1).doubles(64, 0, 255).toArray();
    private final float[][] lanes = IntStream.range(0, 64)
            .mapToObj(at -> new float[] {(float) samples[at]})
            .toArray(float[][]::new);

    private static double basis(int frequency, int at) {
        return Math.sqrt(frequency == 0 ? 0.125 : 0.25) * Math.cos((2 * at + 1) * frequency * Math.PI / 16);
    }

    @Test
    void coefficientsMatchTheDefinitionUpToSign() {
        BlockDct.forward(lanes);

        for (int position = 0; position < 64; position++) {
            int across = BlockDct.frequency(position % 8);
            int down = BlockDct.frequency(position / 8);
            double expected = IntStream.range(0, 64)
                    .mapToDouble(at -> samples[at] * basis(across, at % 8) * basis(down, at / 8))
                    .sum();
            assertThat((double) Math.abs(lanes[position][0])).isCloseTo(Math.abs(expected), within(0.001));
        }
    }

    @Test
    void theInverseGivesTheSamplesBack() {
        BlockDct.forward(lanes);
        BlockDct.inverse(lanes);

        assertThat(Arrays.stream(lanes).mapToDouble(lane -> lane[0]).toArray()).containsExactly(samples, within(0.001));
    }
}
