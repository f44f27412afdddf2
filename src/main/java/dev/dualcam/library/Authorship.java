package dev.dualcam.library;

import dev.dualcam.common.UserFiles;
import dev.dualcam.format.metadata.FileMetadata;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Who last wrote the file that stands where an entry's developed file would. */
public enum Authorship {
    /** There is no such file. */
    NOBODY,
    /** Its seal is intact. Only such a file may be replaced or deleted. */
    DUALCAM,
    /** It looks like Dualcam's, but never had a seal. */
    UNCERTAIN,
    ANOTHER_PROGRAM;

    /** Dualcam develops nothing as large. */
    public static final int LARGEST_DEVELOPED_BYTES = 32 << 20;

    /** Reads the whole file. */
    public static Authorship of(Path file, RollEntry entry) throws IOException {
        if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
            return NOBODY;
        }
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) || Files.size(file) > LARGEST_DEVELOPED_BYTES) {
            return ANOTHER_PROGRAM;
        }
        return of(UserFiles.readBytes(file, LARGEST_DEVELOPED_BYTES), entry);
    }

    public static Authorship of(byte[] content, RollEntry entry) {
        if (FileMetadata.hasIntactSeal(content, entry.sha256())) {
            return DUALCAM;
        }
        return !entry.files().sealed() && FileMetadata.couldBeUntouched(content) ? UNCERTAIN : ANOTHER_PROGRAM;
    }
}
