package dev.dualcam.common;

import java.nio.file.Path;

/** Every stored format has a version, and a file from a later Dualcam is refused rather than misread. */
public final class FormatVersions {
    private FormatVersions() {}

    public static void refuseNewer(Path file, int version, int newestKnown) throws BadInputException {
        if (version > newestKnown) {
            throw new BadInputException(file + " has format version " + version
                    + ", and this Dualcam reads up to version " + newestKnown + ". Update Dualcam.");
        }
    }
}
