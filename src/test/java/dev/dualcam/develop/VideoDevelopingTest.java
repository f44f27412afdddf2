package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.junit.jupiter.api.Test;

class VideoDevelopingTest {
    private static final Picture CHART = Charts.chart(178, 146);
    private static final int GREY = 6;

    private static int blueness(Picture chart) {
        return Picture.blue(Charts.patch(chart, GREY)) - Picture.red(Charts.patch(chart, GREY));
    }

    @Test
    void liveColourFollowsANewLightGradually() {
        LiveDeveloper live = new LiveDeveloper();
        RawFrame warm = Samples.cast(CHART, 1.1, 0.55);

        assertThat(blueness(live.develop(Samples.cast(CHART, 0.9, 0.8)))).isBetween(-8, 8);
        assertThat(blueness(live.develop(warm))).isLessThan(-35);
        for (int frame = 0; frame < 60; frame++) {
            live.develop(warm);
        }
        assertThat(blueness(live.develop(warm))).isBetween(-10, 10);
    }

    @Test
    void liveDevelopingAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        RawFrame frame = Samples.capture(CHART, SensorTraits.typical(3));
        LiveDeveloper live = new LiveDeveloper();
        live.setSettings(
                DevelopSettings.DEFAULT.with(Adjustment.WARMTH, 20).withGeometry(Geometry.UNCHANGED.flipped()));
        long least = Long.MAX_VALUE;

        // The JVM itself allocates now and then, as it links and compiles.
        for (int count = 0; count < 10; count++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            live.develop(frame);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }

        assertThat(least).isZero();
    }

    @Test
    void liveVideoLosesItsStuckPixelsAndSurvivesAChangeOfSize() {
        LiveDeveloper live = new LiveDeveloper();
        Picture reusable = live.develop(Samples.cast(CHART, 1, 1));
        RawFrame frame = Samples.cast(Charts.flat(40, 30, 90, 90, 90), 1, 1);
        frame.codes()[15 * 40 + 20] = (byte) 254;

        Picture picture = live.develop(frame, reusable);

        assertThat(picture.width()).isEqualTo(40);
        assertThat(Charts.distance(picture.pixel(20, 15), picture.pixel(16, 15)))
                .isLessThanOrEqualTo(1);
        assertThat(live.develop(frame, picture)).isSameAs(picture);
    }

    @Test
    void aClipDoesNotFlickerWhenSomethingBrightPasses() {
        Picture dim = Charts.flat(96, 72, 90, 90, 90);
        Picture visited = Charts.of(96, 72, (x, y) -> x < 40 ? Picture.pack(250, 220, 190) : dim.pixel(x, y));
        List<RawFrame> frames = List.of(Samples.cast(dim, 0.9, 0.8), Samples.cast(visited, 0.9, 0.8));
        ClipDeveloper clip = new ClipDeveloper(frames, DevelopSettings.DEFAULT, new SensorEvidence());

        assertThat(clip.develop(frames.get(0)).pixel(70, 36))
                .isEqualTo(clip.develop(frames.get(1)).pixel(70, 36));
        assertThat(Charts.distance(
                        Samples.develop(frames.get(0)).pixel(70, 36),
                        Samples.develop(frames.get(1)).pixel(70, 36)))
                .isGreaterThan(20);
    }
}
