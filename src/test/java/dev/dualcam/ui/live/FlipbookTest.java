package dev.dualcam.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Picture;
import dev.dualcam.ui.testing.ModelTest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FlipbookTest extends ModelTest {
    private final List<String> shown = new ArrayList<>();
    private Flipbook book;

    @BeforeEach
    void watch() {
        book = new Flipbook(context.tasks(), 10);
        book.page.subscribe((before, page) -> shown.add(
                page == null ? "live" : page.number() + ":" + (page.picture().pixels()[0] & 0xFF)));
    }

    @Test
    void playsTheFramesThatAreLeftInALoopUntilOneIsAdded() {
        List.of(10, 20, 30).forEach(this::addGrey);
        book.removeLast();
        addGrey(40);

        play(Duration.ofMillis(400));
        addGrey(50);
        scheduler.advance(Duration.ofSeconds(1));

        assertThat(shown).containsExactly("1:10", "2:20", "3:40", "1:10", "2:20", "live");
    }

    @Test
    void ofAVeryLongFilmItPlaysTheEnd() {
        for (int frame = 0; frame < Flipbook.MOST_FRAMES + 2; frame++) {
            addGrey(frame % 200);
        }

        play(Duration.ZERO);

        assertThat(shown).containsExactly("3:2");
    }

    private void play(Duration time) {
        book.toggle();
        settle();
        scheduler.advance(time);
    }

    private void addGrey(int level) {
        int[] pixels = new int[64];
        Arrays.fill(pixels, 0xFF000000 | level * 0x010101);
        book.add(new Picture(8, 8, pixels));
    }
}
