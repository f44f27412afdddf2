package dev.dualcam.library.picture;

import dev.dualcam.format.image.ImageFormat;

/**
 * What kind of file a picture becomes.
 *
 * @param quality of a JPEG, from 1 to 100
 * @param targetBytes the most that a JPEG may take, in place of the quality; 0 for no limit
 * @param enlargement ignored by DNG, which holds the mosaic
 */
public record OutputOptions(ImageFormat format, int quality, int targetBytes, Enlargement enlargement) {
    public static final OutputOptions DEFAULT = new OutputOptions(ImageFormat.JPEG, 95, 0, Enlargement.NONE);

    public OutputOptions {
        quality = Math.max(1, Math.min(100, quality));
        targetBytes = Math.max(0, targetBytes);
    }

    public OutputOptions withFormat(ImageFormat newFormat) {
        return new OutputOptions(newFormat, quality, targetBytes, enlargement);
    }

    public OutputOptions withQuality(int newQuality) {
        return new OutputOptions(format, newQuality, targetBytes, enlargement);
    }

    public OutputOptions withTargetBytes(int newTargetBytes) {
        return new OutputOptions(format, quality, newTargetBytes, enlargement);
    }

    /** Lowers the limit on the file's size, if there is one, for bytes that are to be added afterwards. */
    public OutputOptions leavingRoomFor(int bytes) {
        return targetBytes == 0 ? this : withTargetBytes(Math.max(1, targetBytes - bytes));
    }

    public OutputOptions withEnlargement(Enlargement newEnlargement) {
        return new OutputOptions(format, quality, targetBytes, newEnlargement);
    }
}
