package dev.dualcam.service.export;

import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.service.settings.FileNamePattern;

/**
 * What exported files should be.
 *
 * @param pictures their format and quality; {@code size} takes the place of its enlargement
 * @param size of pictures and GIFs
 */
public record ExportOptions(OutputOptions pictures, ClipFormat clips, ExportSize size, FileNamePattern names) {
    /** What a clip or a recording becomes. */
    public enum ClipFormat {
        /** The kind of video that the roll has, with its sound. */
        VIDEO,
        MP4,
        GIF
    }

    /** Whether the size has a say in this kind of item. */
    public boolean resizes(ItemKind kind) {
        return kind.isStill() ? pictures.format() != ImageFormat.DNG : isMoving(kind) && clips == ClipFormat.GIF;
    }

    public static boolean isMoving(ItemKind kind) {
        return kind == ItemKind.CLIP || kind == ItemKind.RECORDING;
    }
}
