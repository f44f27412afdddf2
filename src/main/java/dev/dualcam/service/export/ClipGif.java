package dev.dualcam.service.export;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.common.Progress;
import dev.dualcam.format.video.Footage;
import dev.dualcam.format.video.Gif;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.Clip;
import dev.dualcam.library.clip.ClipSettings;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Makes the GIF of a clip, with its trim and rate. */
public final class ClipGif {
    private ClipGif() {}

    /** Writes the file whole or not at all, in place of any that has its name, unless that is a roll's. */
    public static void write(Clip clip, ClipSettings edits, ExportSize size, Path file, Progress progress)
            throws IOException {
        Roll.requireNoFileOfARoll(file);
        int count = clip.footage().frameCount();
        Footage kept = Footage.of(
                IntStream.rangeClosed(edits.firstFrame(count), edits.lastFrame(count))
                        .boxed()
                        .toList(),
                index -> size.apply(clip.footage().frame(index)));
        Path partial = DurableFiles.partialIn(file.toAbsolutePath().resolveSibling("."));
        try {
            try (OutputStream out = Files.newOutputStream(partial)) {
                Gif.write(kept, edits.rateOr(clip.naturalRate()), out, progress);
            }
            DurableFiles.flush(partial);
            PatientFiles.replace(partial, file);
        } catch (FileSystemException failure) {
            throw partial.toString().equals(failure.getFile()) ? FileFailures.about(file, failure) : failure;
        } finally {
            PatientFiles.delete(partial);
        }
    }
}
