package dev.dualcam.common;

import java.nio.file.Path;

/** The part of a file's name that comes before its extension. */
public final class FileNames {
    private FileNames() {}

    /** The name without its last extension. A leading dot starts none. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** The neighbour whose stem ends in {@code suffix}: "a.avi" and "-2" give "a-2.avi". */
    public static Path withSuffix(Path file, String suffix) {
        String stem = stem(file);
        return file.resolveSibling(
                stem + suffix + String.valueOf(file.getFileName()).substring(stem.length()));
    }
}
