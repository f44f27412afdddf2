package dev.dualcam.library;

import dev.dualcam.common.Destinations;
import dev.dualcam.common.FileNames;
import dev.dualcam.common.PatientFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** The folder in a roll for files that Dualcam has no more use for, but cannot prove to be its own. */
public final class KeptFiles {
    private static final String FOLDER = "kept";

    private KeptFiles() {}

    /** Keeps a copy of a file that is about to be replaced, unless an earlier try has. */
    public static void copy(Roll roll, Path file, Disk disk) throws IOException {
        Path kept = placeFor(roll, file);
        if (!Files.isRegularFile(kept) || Files.mismatch(file, kept) >= 0) {
            disk.create(freeName(kept), Files.readAllBytes(file));
        }
    }

    public static Path move(Roll roll, Path file) throws IOException {
        return PatientFiles.move(file, freeName(placeFor(roll, file)));
    }

    /** "0001.jpg", or else "0001 (2).jpg", and so on. */
    static Path freeName(Path wanted) {
        Path file = wanted;
        for (int nth = 2; Files.exists(file, LinkOption.NOFOLLOW_LINKS); nth++) {
            file = FileNames.withSuffix(wanted, " (" + nth + ")");
        }
        return file;
    }

    private static Path placeFor(Roll roll, Path file) throws IOException {
        Path folder = roll.folder().resolve(FOLDER);
        Destinations.createFolder(folder);
        return folder.resolve(file.getFileName());
    }
}
