package dev.dualcam.ui.live;

import dev.dualcam.common.Quantities;
import dev.dualcam.service.live.record.Animation;
import dev.dualcam.service.live.record.LiveRoll;
import dev.dualcam.service.live.record.Recorder;
import dev.dualcam.service.live.record.Recording;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A recording, time-lapse or stop-motion that is under way.
 *
 * @param animation absent for a recording in real time
 * @param detach ends the flow of frames to it
 */
record Take(LiveRoll roll, Recorder recorder, Optional<Animation> animation, Runnable detach, long startNanos) {
    /** How far it has got, in words. */
    String progress() {
        Duration length = Duration.ofNanos(System.nanoTime() - startNanos);
        String done = animation
                .map(frames -> LiveViewModel.TEXTS.count("frames", frames.frameCount()))
                .orElseGet(() -> Quantities.minutesAndSeconds(length.toSeconds()));
        return recorder.dropped() == 0 ? done : LiveViewModel.TEXTS.get("take.dropped", done, recorder.dropped());
    }

    CompletableFuture<Recording> finish() {
        detach.run();
        return animation.map(Animation::finish).orElseGet(recorder::finish);
    }
}
