package dev.dualcam.library.clip;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Json;

/**
 * The user's edits of one clip. Trimming only chooses frames; the rest are kept.
 *
 * @param framesPerSecond or {@link #NATURAL_RATE} for the rate at which it was captured
 * @param trimStart the frames left out at the start
 * @param trimEnd the frames left out at the end
 */
public record ClipSettings(double framesPerSecond, int trimStart, int trimEnd) {
    public static final String SECTION = "clip";
    public static final double NATURAL_RATE = 0;
    public static final double SLOWEST_RATE = 0.5;
    public static final double FASTEST_RATE = 60;
    public static final ClipSettings DEFAULT = new ClipSettings(NATURAL_RATE, 0, 0);

    /** Clamps wild values. */
    public ClipSettings {
        framesPerSecond =
                framesPerSecond > 0 ? Math.max(SLOWEST_RATE, Math.min(FASTEST_RATE, framesPerSecond)) : NATURAL_RATE;
        trimStart = Math.max(0, trimStart);
        trimEnd = Math.max(0, trimEnd);
    }

    /** Fields that are missing, or are not numbers, count as unchanged. */
    public static ClipSettings fromJson(JsonNode json) {
        return read(Fields.quiet(json));
    }

    public static ClipSettings read(Fields fields) {
        // Through a double, a count too large for an int saturates rather than wraps.
        return new ClipSettings(
                fields.number("framesPerSecond", NATURAL_RATE), (int) fields.number("trimStart", 0), (int)
                        fields.number("trimEnd", 0));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object();
        if (framesPerSecond > NATURAL_RATE) {
            json.put("framesPerSecond", framesPerSecond);
        }
        return json.put("trimStart", trimStart).put("trimEnd", trimEnd);
    }

    public double rateOr(double naturalRate) {
        return framesPerSecond > NATURAL_RATE ? framesPerSecond : naturalRate;
    }

    /** The first frame kept of a clip of this length. However wild the trim, one frame is kept. */
    public int firstFrame(int frameCount) {
        return Math.min(trimStart, frameCount - 1);
    }

    public int lastFrame(int frameCount) {
        return Math.max(firstFrame(frameCount), frameCount - 1 - trimEnd);
    }
}
