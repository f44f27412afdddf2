package dev.dualcam.library;

import dev.dualcam.common.Ids;
import dev.dualcam.common.Quantities;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.media.EntryHeader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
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

    /** Such as "12 pictures, 1 clip and 2 memos", or "nothing". */
    public static String inWords(List<ItemKind> items) {
        List<String> parts = new ArrayList<>();
        for (ItemKind kind : values()) {
            int count = Collections.frequency(items, kind);
            if (count > 0) {
                parts.add(
                        kind == UNKNOWN
                                ? Quantities.count(count, "unknown entry", "unknown entries")
                                : Quantities.count(count, kind.id()));
            }
        }
        String last = parts.isEmpty() ? "nothing" : parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }

    /** The name in roll.json and in reports. */
    public String id() {
        return Ids.of(this);
    }

    /** What follows the base name of its developed file. */
    public String suffix() {
        return suffix;
    }

    public boolean isStill() {
        return this == PICTURE || this == PHOTO;
    }

    /** Whether such an item has a developed file beside its original. */
    public boolean isDeveloped() {
        return this != UNKNOWN && this != RECORDING;
    }

    /** Whether the developed file of such an item could have this name. */
    public boolean canBeDevelopedAs(String name) {
        return switch (this) {
            case PICTURE -> ImageFormat.ofFileName(name).isPresent();
            case PHOTO ->
                ImageFormat.ofFileName(name)
                        .filter(format -> format != ImageFormat.DNG)
                        .isPresent();
            case CLIP -> name.toLowerCase(Locale.ROOT).endsWith(".avi");
            case MEMO -> name.toLowerCase(Locale.ROOT).endsWith(".wav");
            case UNKNOWN, RECORDING -> false;
        };
    }
}
