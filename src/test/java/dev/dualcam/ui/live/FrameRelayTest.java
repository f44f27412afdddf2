package dev.dualcam.ui.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Picture;
import dev.dualcam.testing.LiveCameras;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class FrameRelayTest {
    @Test
    void aBusyWindowGetsOnlyTheNewestFrame() {
        Queue<Runnable> window = new ArrayDeque<>();
        List<Long> shown = new ArrayList<>();
        FrameRelay relay = new FrameRelay(window::add, frame -> shown.add(frame.arrivalNanos()));

        LongStream.of(1, 2, 3).forEach(time -> relay.frame(LiveCameras.frame(Picture.black(1, 1), time)));
        assertThat(window).hasSize(1);
        window.remove().run();
        relay.frame(LiveCameras.frame(Picture.black(1, 1), 4));
        window.remove().run();

        assertThat(shown).containsExactly(3L, 4L);
        assertThat(relay.dropped()).isEqualTo(2);
    }
}
