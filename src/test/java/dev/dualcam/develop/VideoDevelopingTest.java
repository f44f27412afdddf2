package dev.dualcam.develop;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.dualcam.develop.testing.Charts;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.develop.testing.VideoTrial;
import dev.dualcam.emulator.sensor.Photograph;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

        // The JVM itself allocates now and then, as it links and compiles. Each run includes a solving of the stripes.
        for (int count = 0; count < 10; count++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int frames = 0; frames < 20; frames++) {
                live.develop(frame);
            }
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

    @Test
    void aStillSceneLosesItsGrainAndStripesAndAPanIsNoWorseForIt() {
        VideoTrial trial = new VideoTrial(Photograph.COFFEE.picture(), 1);

        VideoTrial.Score still = trial.pan(0, VideoTrial.cleaned());

        assertThat(still.grain()).isLessThan(3.5);
        assertThat(still.decibels()).isGreaterThan(32);
        assertThat(trial.stripesLeft()).isLessThan(0.5);
        assertThat(trial.pan(0.5, VideoTrial.cleaned()).decibels())
                .isGreaterThan(trial.pan(0.5, VideoTrial.plain()).decibels() + 1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.8})
    void aCardLeavesNoTrail(double reflectance) {
        assertThat(new VideoTrial(Photograph.CAT.picture(), 2).trail(reflectance))
                .isBetween(-0.1, 0.1);
    }

    @Test
    void theNoiseAndStripesAreLearntAgainWhenTheCameraRaisesItsGain() {
        VideoTrial trial = new VideoTrial(Photograph.CAT.picture(), 3);
        Function<RawFrame, Picture> developer = VideoTrial.cleaned();
        Picture unused = developer.apply(Samples.cast(Charts.flat(VideoTrial.WIDTH, VideoTrial.HEIGHT, 0, 0, 0), 1, 1));

        for (int number = 100; number < 130; number++) {
            unused = developer.apply(trial.frame(number, 0));
        }

        VideoTrial.Score score = trial.pan(0, developer);

        assertThat(score.grain()).isLessThan(3.5);
        assertThat(score.stripes())
                .as("beside video that began at this gain")
                .isLessThan(1.1 * trial.pan(0, VideoTrial.cleaned()).stripes());
    }

    @Test
    void aLockHoldsColourAndExposureThroughANewLightAndANewLook() {
        LiveDeveloper live = new LiveDeveloper();
        RawFrame warm = Samples.cast(CHART, 1.1, 0.55);
        live.develop(Samples.cast(CHART, 0.9, 0.8));
        live.setLocked(true);
        live.setSettings(DevelopSettings.DEFAULT.withLook(Look.VIVID));
        int first = Charts.patch(live.develop(warm), GREY);
        for (int frame = 0; frame < 60; frame++) {
            live.develop(warm);
        }

        assertThat(Charts.distance(Charts.patch(live.develop(warm), GREY), first))
                .isLessThanOrEqualTo(1);
        assertThat(live.lockedBalance().orElseThrow().blueGain()).isBetween(1.15, 1.35);
        live.setLocked(false);
        assertThat(blueness(live.develop(warm))).isBetween(-12, 12);
        assertThat(live.lockedBalance()).isEmpty();
    }
}
