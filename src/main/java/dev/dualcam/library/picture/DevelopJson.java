package dev.dualcam.library.picture;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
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
        DevelopSettings standard = DevelopSettings.DEFAULT;
        Map<Adjustment, Integer> adjustments = new EnumMap<>(Adjustment.class);
        for (Adjustment adjustment : Adjustment.values()) {
            adjustments.put(adjustment, JsonFields.whole(json.path(field(adjustment)), adjustment.standard()));
        }
        JsonNode edges = json.path("crop");
        Crop crop = new Crop(
                edges.path("left").asDouble(0),
                edges.path("top").asDouble(0),
                edges.path("right").asDouble(1),
                edges.path("bottom").asDouble(1));
        return new DevelopSettings(
                JsonFields.choice(json.path("look"), standard.look()),
                json.path("fast").asBoolean(false),
                whiteBalance(json),
                JsonFields.choice(json.path("metering"), standard.metering()),
                JsonFields.choice(json.path("curve"), standard.curve()),
                adjustments,
                new Geometry(
                        crop,
                        json.path("mirrored").asBoolean(false),
                        JsonFields.whole(json.path("quarterTurns"), 0),
                        json.path("straightenDegrees").asDouble(0)));
    }

    private static WhiteBalance whiteBalance(JsonNode json) {
        WhiteBalance.Mode mode = JsonFields.choice(json.path("whiteBalance"), WhiteBalance.Mode.AUTO);
        return mode == WhiteBalance.Mode.CUSTOM
                ? WhiteBalance.custom(
                        json.path("redGain").asDouble(1), json.path("blueGain").asDouble(1))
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
