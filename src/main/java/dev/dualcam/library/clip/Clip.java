package dev.dualcam.library.clip;

import dev.dualcam.develop.ClipDeveloper;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.video.Footage;
import dev.dualcam.format.video.VideoReader;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.Sound;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A clip before its edits.
 *
 * @param naturalRate in frames a second
 * @param soundtrack starts with the first frame that is kept
 */
public record Clip(
        Footage footage, double naturalRate, @Nullable Sound soundtrack) {
    /** Raw frames from a camera, at its rate, and developed alike so that colour and exposure are steady. */
    public static Clip ofRaw(
            List<RawFrame> frames, DevelopSettings settings, SensorEvidence evidence, @Nullable Sound soundtrack) {
        RawFrame first = frames.get(0);
        double rate = StillFormat.nearest(first.width()).clipFramesPerSecond();
        ClipDeveloper developer = new ClipDeveloper(frames, settings, evidence);
        return new Clip(Footage.of(frames, developer::develop), rate, soundtrack);
    }

    public static Clip ofRecording(VideoReader reader) throws IOException {
        return new Clip(reader, reader.framesPerSecond(), reader.sound().orElse(null));
    }

    public Clip silent() {
        return new Clip(footage, naturalRate, null);
    }
}
