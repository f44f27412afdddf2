package dev.dualcam.ui.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.ui.grid.Badge;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.testing.ModelTest;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PreviewCacheTest extends ModelTest {
    private final List<Integer> asked = new ArrayList<>();
    private PreviewCache<Integer> cache;
    private Badge onDisk = Badge.NONE;

    @BeforeEach
    void build() {
        cache = new PreviewCache<>(
                context.tasks(),
                (number, old) -> {
                    asked.add(number);
                    return new PreviewCache.Preview(TileArt.UNKNOWN, onDisk, "");
                },
                () -> {});
    }

    @Test
    void makesOnlyWhatIsStillWantedAndEachOnce() {
        cache.want(IntStream.range(0, 100).boxed().toList());
        cache.want(List.of(900, 1));
        settle();

        assertThat(asked).containsExactly(0, 1, 2, 3, 900);
        assertThat(cache.get(900).art()).isEqualTo(TileArt.UNKNOWN);
        assertThat(cache.get(4)).isEqualTo(PreviewCache.Preview.LOADING);
    }

    @Test
    void anOldPreviewStaysUntilItIsCheckedEvenIfTheDoubtComesDuringItsMaking() {
        cache.want(List.of(7));
        scheduler.runUntil(() -> asked.size() == 1);
        onDisk = Badge.RETOUCHED;
        cache.invalidateAll();

        scheduler.runUntil(() -> cache.get(7).art().equals(TileArt.UNKNOWN));
        assertThat(cache.get(7).badge()).isEqualTo(Badge.NONE);
        settle();
        assertThat(cache.get(7).badge()).isEqualTo(Badge.RETOUCHED);
    }
}
