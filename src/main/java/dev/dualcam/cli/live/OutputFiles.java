package dev.dualcam.cli.live;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.FileFailures;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.service.settings.AppFolders;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Sees to files before the camera is touched, so that a slip in a name erases nothing. */
final class OutputFiles {
    private OutputFiles() {}

    /** Repairs the recordings that a crash cut short, and returns the journal for new ones. */
    static RecordingJournal repairRecordings(Subcommand command) {
        RecordingJournal journal = new RecordingJournal(AppFolders.ofUser());
        journal.repairAll(command::note);
        return journal;
    }

    /** Makes the file's folder if need be, and proves that it can be written to. */
    static void prepare(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Give the name of a file.");
        }
        try {
            Destinations.createFolder(folder);
            PatientFiles.delete(Files.createFile(DurableFiles.partialIn(folder)));
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
        } catch (FileSystemException failure) {
            throw new BadInputException(
                    "Cannot write " + file + ": " + FileFailures.cause(failure) + ". Choose another place.", failure);
        }
    }
}
