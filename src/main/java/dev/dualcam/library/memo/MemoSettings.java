package dev.dualcam.library.memo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.sound.CleanUp;
import java.util.Optional;

/**
 * What the user chose for one memo.
 *
 * @param encoding how to read the samples, or empty to tell from the data
 * @param attached whether the memo belongs to the picture or clip before it
 */
public record MemoSettings(Optional<SampleEncoding> encoding, CleanUp cleanUp, boolean attached) {
    /** The name of these settings among an item's edits in roll.json. */
    public static final String SECTION = "memo";

    public static final MemoSettings DEFAULT = new MemoSettings(Optional.empty(), CleanUp.NONE, false);

    /** Reads the section. A field that is missing or makes no sense keeps its default. */
    public static MemoSettings fromJson(JsonNode section) {

        return new MemoSettings(
                Ids.find(SampleEncoding.class, section.path("encoding").asText()),
                new CleanUp(
                        section.path("removeDc").asBoolean(),
                        section.path("automaticGain").asBoolean(),
                        section.path("normalise").asBoolean()),
                section.path("attached").asBoolean());
    }

    public ObjectNode toJson() {
        return Json.object()
                .put("encoding", encoding.map(Ids::of).orElse("automatic"))
                .put("removeDc", cleanUp.removeDc())
                .put("automaticGain", cleanUp.automaticGain())
                .put("normalise", cleanUp.normalise())
                .put("attached", attached);
    }

    public MemoSettings withEncoding(Optional<SampleEncoding> chosen) {
        return new MemoSettings(chosen, cleanUp, attached);
    }

    public MemoSettings withCleanUp(CleanUp chosen) {
        return new MemoSettings(encoding, chosen, attached);
    }

    public MemoSettings withAttached(boolean chosen) {
        return new MemoSettings(encoding, cleanUp, chosen);
    }
}
