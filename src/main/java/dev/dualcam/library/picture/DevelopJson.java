package dev.dualcam.library.picture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.Crop;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.WhiteBalance;
import java.util.EnumMap;
import java.util.Map;

/** The "develop" section of an item's edits. Only what differs from the defaults is stored. */
public final class DevelopJson {
    public static final String SECTION = "develop";

    private DevelopJson() {}

    public static ObjectNode toJson(DevelopSettings settings) {
        ObjectNode json = everyField(settings);
        everyField(DevelopSettings.DEFAULT).properties().stream()
                .filter(standard -> standard.getValue().equals(json.get(standard.getKey())))
                .forEach(standard -> json.remove(standard.getKey()));
        return json;
    }

    /** Missing and unknown values become the defaults, and wild ones are clamped. */
    public static DevelopSettings fromJson(JsonNode json) {
        return read(Fields.quiet(json));
    }

    /** As {@link #fromJson}, and reports the fields that cannot be used. */
    public static DevelopSettings read(Fields fields) {
        DevelopSettings standard = DevelopSettings.DEFAULT;
        Map<Adjustment, Integer> adjustments = new EnumMap<>(Adjustment.class);
        for (Adjustment adjustment : Adjustment.values()) {
            adjustments.put(adjustment, rounded(fields, field(adjustment), adjustment.standard()));
        }
        Fields edges = fields.section("crop");
        Crop crop = new Crop(
                edges.number("left", 0), edges.number("top", 0), edges.number("right", 1), edges.number("bottom", 1));
        return new DevelopSettings(
                fields.choice("look", standard.look()),
                fields.flag("fast", false),
                whiteBalance(fields),
                fields.choice("metering", standard.metering()),
                fields.choice("curve", standard.curve()),
                adjustments,
                new Geometry(
                        crop,
                        fields.flag("mirrored", false),
                        rounded(fields, "quarterTurns", 0),
                        fields.number("straightenDegrees", 0)));
    }

    /** Goes through a double, so that a huge number saturates and does not wrap round. */
    private static int rounded(Fields fields, String name, int fallback) {
        return (int) Math.rint(fields.number(name, fallback));
    }

    private static WhiteBalance whiteBalance(Fields fields) {
        WhiteBalance.Mode mode = fields.choice("whiteBalance", WhiteBalance.Mode.AUTO);
        return mode == WhiteBalance.Mode.CUSTOM
                ? WhiteBalance.custom(fields.number("redGain", 1), fields.number("blueGain", 1))
                : WhiteBalance.of(mode);
    }

    private static ObjectNode everyField(DevelopSettings settings) {
        WhiteBalance balance = settings.whiteBalance();
        Geometry geometry = settings.geometry();
        ObjectNode json = Json.object()
                .put("look", settings.look().id())
                .put("fast", settings.fast())
                .put("whiteBalance", Ids.of(balance.mode()));
        if (balance.mode() == WhiteBalance.Mode.CUSTOM) {
            json.put("redGain", balance.redGain()).put("blueGain", balance.blueGain());
        }
        json.put("metering", Ids.of(settings.metering())).put("curve", Ids.of(settings.curve()));
        for (Adjustment adjustment : Adjustment.values()) {
            json.put(field(adjustment), settings.get(adjustment));
        }
        json.putObject("crop")
                .put("left", geometry.crop().left())
                .put("top", geometry.crop().top())
                .put("right", geometry.crop().right())
                .put("bottom", geometry.crop().bottom());
        return json.put("mirrored", geometry.mirrored())
                .put("quarterTurns", geometry.quarterTurns())
                .put("straightenDegrees", geometry.straightenDegrees());
    }

    private static String field(Adjustment adjustment) {
        return switch (adjustment) {
            case EXPOSURE_THIRDS -> "exposureThirds";
            case WARMTH -> "warmth";
            case TINT -> "tint";
            case SATURATION_PERCENT -> "saturationPercent";
            case SHARPENING_PERCENT -> "sharpeningPercent";
            case NOISE_REDUCTION_PERCENT -> "noiseReductionPercent";
            case ANTI_VIGNETTING_PERCENT -> "antiVignettingPercent";
        };
    }
}
