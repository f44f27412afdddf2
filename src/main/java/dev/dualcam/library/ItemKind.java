package dev.dualcam.library;

import dev.dualcam.media.EntryHeader;
import java.util.Locale;

/** What one tile of a roll is. */
public enum ItemKind {
    PICTURE(""),
    CLIP("-clip"),
    MEMO("-memo"),
    /** An entry that could not be understood. Only its bytes are kept. */
    UNKNOWN(""),
    /** A still from a camera that colours its own pictures. Its original is a picture file. */
    PHOTO(""),
    /** Live video. The file is the original, and cannot be made again. */
    RECORDING("-video");

    private final String suffix;

    ItemKind(String suffix) {
        this.suffix = suffix;
    }

    public static ItemKind of(EntryHeader header) {
        return switch (header.kind()) {
            case PICTURE -> PICTURE;
            case CLIP_FRAME -> CLIP;
            case MEMO -> MEMO;
            case UNKNOWN -> UNKNOWN;
        };
    }

    /** The name in roll.json and in reports. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** What follows the base name of its developed file. */
    public String suffix() {
        return suffix;
    }

    public boolean isStill() {
        return this == PICTURE || this == PHOTO;
    }
}
