package dev.dualcam.library.memo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Fields;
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
public record MemoSettings(Optional<SampleEncoding> encoding, CleanUp cleanUp, boolean attached, MemoTrim trim) {
    /** The name of these settings among an item's edits in roll.json. */
    public static final String SECTION = "memo";

    public static final MemoSettings DEFAULT = new MemoSettings(Optional.empty(), CleanUp.NONE, false, MemoTrim.NONE);

    private enum Samples {
        AUTOMATIC,
        SIGNED,
        UNSIGNED
    }

    /** Reads the section. A field that is missing or makes no sense keeps its default. */
    public static MemoSettings fromJson(JsonNode section) {
        return read(Fields.quiet(section));
    }

    /** Like {@link #fromJson}, and reports each field that is not used. */
    public static MemoSettings read(Fields fields) {
        double start = fields.number("startSeconds", 0, MemoTrim.TO_THE_END, 0);
        double end = fields.number("endSeconds", 0, MemoTrim.TO_THE_END, MemoTrim.TO_THE_END);
        if (end <= start && fields.has("endSeconds")) {
            fields.refuse("endSeconds", "It should be more than \"startSeconds\".");
        }
        return new MemoSettings(
                Ids.find(
                        SampleEncoding.class,
                        fields.choice("encoding", Samples.AUTOMATIC).name()),
                new CleanUp(
                        fields.flag("removeDc", false),
                        fields.flag("automaticGain", false),
                        fields.flag("normalise", false)),
                fields.flag("attached", false),
                new MemoTrim(start, end > start ? end : MemoTrim.TO_THE_END));
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object()
                .put("encoding", encoding.map(Ids::of).orElse("automatic"))
                .put("removeDc", cleanUp.removeDc())
                .put("automaticGain", cleanUp.automaticGain())
                .put("normalise", cleanUp.normalise())
                .put("attached", attached);
        if (trim.startSeconds() > 0) {
            json.put("startSeconds", trim.startSeconds());
        }
        if (trim.endSeconds() < MemoTrim.TO_THE_END) {
            json.put("endSeconds", trim.endSeconds());
        }
        return json;
    }

    public MemoSettings withEncoding(Optional<SampleEncoding> chosen) {
        return new MemoSettings(chosen, cleanUp, attached, trim);
    }

    public MemoSettings withCleanUp(CleanUp chosen) {
        return new MemoSettings(encoding, chosen, attached, trim);
    }

    public MemoSettings withAttached(boolean chosen) {
        return new MemoSettings(encoding, cleanUp, chosen, trim);
    }

    public MemoSettings withTrim(MemoTrim chosen) {
        return new MemoSettings(encoding, cleanUp, attached, chosen);
    }
}
