package dev.dualcam.library.clip;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.format.video.VideoWriter;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes a clip's video file, whole or not at all. */
public final class ClipRenderer {
    private ClipRenderer() {}

    /** Renders a camera's clip, in the usual format for the file's name. */
    public static void render(
            List<RawFrame> frames,
            DevelopSettings develop,
            SensorEvidence evidence,
            ClipSettings settings,
            @Nullable Sound soundtrack,
            Path file,
            Progress progress)
            throws IOException {
        render(Clip.ofRaw(frames, develop, evidence, soundtrack), settings, VideoFormat.forFile(file), file, progress);
    }

    /** Replaces the file only once the new one is complete and on the disk. */
    public static void render(Clip clip, ClipSettings settings, VideoFormat format, Path file, Progress progress)
            throws IOException {
        double rate = settings.rateOr(clip.naturalRate());
        int first = settings.firstFrame(clip.footage().frameCount());
        int count = settings.lastFrame(clip.footage().frameCount()) - first + 1;
        Path folder = file.toAbsolutePath().resolveSibling(".");
        Path partial = DurableFiles.partialIn(folder);
        VideoWriter writer = VideoWriter.create(partial, format, rate, clip.soundtrack());
        try {
            try (writer) {
                for (int i = 0; i < count && writer.files().size() <= 1; i++) {
                    progress.checkCancelled();
                    writer.write(clip.footage().frame(first + i), nanosAt(i, rate));
                    progress.update((i + 1.0) / count);
                }
                writer.finish(nanosAt(count, rate));
            }
            if (writer.files().size() > 1) {
                throw new BadInputException(file + " would be larger than 2 GB. Trim the clip, or save it as MP4.");
            }
            PatientFiles.replace(partial, file);
            DurableFiles.flush(folder);
        } catch (FileSystemException failure) {
            throw partial.toString().equals(failure.getFile()) ? FileFailures.about(file, failure) : failure;
        } finally {
            for (Path leftover : writer.files()) {
                PatientFiles.delete(leftover);
            }
        }
    }

    private static long nanosAt(int frame, double framesPerSecond) {
        return Math.round(frame * 1e9 / framesPerSecond);
    }
}
