package dev.dualcam.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class WireOrderTest {
    @Test
    void theFirstHalfOfARowHoldsTheOddColumns() {
        byte[] sent = {1, 3, 5, 0, 2, 4, 11, 13, 15, 10, 12, 14};
        assertThat(WireOrder.unshuffle(sent, 6, 2, false).codes())
                .containsExactly(0, 1, 2, 3, 4, 5, 10, 11, 12, 13, 14, 15);
    }

    @Property(seed = "1")
    void shufflingIsUndoneAtAnySize(
            @ForAll @IntRange(min = 1, max = 21) int width, @ForAll @IntRange(min = 1, max = 5) int height) {
        byte[] codes = new byte[width * height];
        new Random(width).nextBytes(codes);
        byte[] sent = WireOrder.shuffle(RawFrame.mosaic(width, height, codes));
        assertThat(sent.length % 8).isZero();
        assertThat(WireOrder.unshuffle(sent, width, height, false).codes()).isEqualTo(codes);
    }
}
