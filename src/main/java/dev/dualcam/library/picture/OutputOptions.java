package dev.dualcam.library.picture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Json;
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

    /** Missing and unknown values become the defaults. */
    public static OutputOptions fromJson(JsonNode json) {
        return new OutputOptions(
                JsonFields.choice(json.path("format"), DEFAULT.format),
                JsonFields.whole(json.path("quality"), DEFAULT.quality),
                JsonFields.whole(json.path("targetBytes"), DEFAULT.targetBytes),
                JsonFields.choice(json.path("enlargement"), DEFAULT.enlargement));
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("format", format.id())
                .put("quality", quality)
                .put("targetBytes", targetBytes)
                .put("enlargement", enlargement.id());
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

    public OutputOptions withEnlargement(Enlargement newEnlargement) {
        return new OutputOptions(format, quality, targetBytes, newEnlargement);
    }
}
