package dev.dualcam.format.video;

import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Completes, in place, a recording that a crash or a power cut left without its index. */
public final class VideoRepair {
    /** Parts step over names that are taken, so a gap in their numbers does not end the search at once. */
    private static final int MOST_MISSING_PARTS = 16;

    private VideoRepair() {}

    /**
     * Repairs a recording and its later parts, and returns those that needed it. A file that is complete, or is not
     * ours, or has no whole frame, is left untouched. A repair that fails costs no frame.
     */
    public static List<Path> repair(Path recording) throws IOException {
        List<Path> repaired = new ArrayList<>();
        for (int number = 1, missing = 0; missing < MOST_MISSING_PARTS; number++) {
            Path part = Parts.name(recording, number);
            if (!Files.isRegularFile(part)) {
                missing++;
            } else if (repairPart(part)) {
                repaired.add(part);
            }
        }
        return repaired;
    }

    private static boolean repairPart(Path file) throws IOException {
        Optional<Contents> found;
        try (FileChannel channel = FileChannel.open(file)) {
            found = Contents.scan(channel, file);
        }
        if (found.isEmpty()
                || found.get().header().sealed()
                || Chunk.frames(found.get().chunks()).isEmpty()) {
            return false;
        }
        Container.Header header = found.get().header();
        try (ContainerFile open = new ContainerFile(
                PatientFiles.open(file, StandardOpenOption.WRITE),
                header.container(),
                header.length(),
                found.get().chunks())) {
            open.seal(header.framesPerSecond());
        } catch (IOException failure) {
            throw FileFailures.about(file, failure);
        }
        return true;
    }
}
