package dev.dualcam.library.picture;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.Crop;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Geometry;
import dev.dualcam.develop.Look;
import dev.dualcam.develop.Metering;
import dev.dualcam.develop.ToneCurve;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.develop.testing.Samples;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class DevelopJsonTest {
    private static DevelopSettings parse(String json) throws IOException {
        return DevelopJson.fromJson(Json.parseObject(json, "test"));
    }

    @Test
    void theDefaultsAreAnEmptySection() {
        assertThat(DevelopJson.toJson(DevelopSettings.DEFAULT)).isEmpty();
        assertThat(DevelopJson.fromJson(Json.object().path("absent"))).isEqualTo(DevelopSettings.DEFAULT);
    }

    @Test
    void everyEditHasAStableName() throws IOException {
        String stored = """
                {"look": "period", "fast": true, "whiteBalance": "custom", "redGain": 1.25, "blueGain": 0.5,
                 "metering": "backlit", "curve": "s-curve", "exposureThirds": -2, "warmth": 3, "tint": 4,
                 "saturationPercent": 5, "sharpeningPercent": 6, "noiseReductionPercent": 7, "antiVignettingPercent": 8,
                 "crop": {"left": 0.1, "top": 0.2, "right": 0.7, "bottom": 0.8}, "mirrored": true, "quarterTurns": 3}""";
        Map<Adjustment, Integer> adjustments = Map.of(
                Adjustment.EXPOSURE_THIRDS,
                -2,
                Adjustment.WARMTH,
                3,
                Adjustment.TINT,
                4,
                Adjustment.SATURATION_PERCENT,
                5,
                Adjustment.SHARPENING_PERCENT,
                6,
                Adjustment.NOISE_REDUCTION_PERCENT,
                7,
                Adjustment.ANTI_VIGNETTING_PERCENT,
                8);
        DevelopSettings settings = new DevelopSettings(
                Look.PERIOD,
                true,
                WhiteBalance.custom(1.25, 0.5),
                Metering.BACKLIT,
                ToneCurve.S_CURVE,
                adjustments,
                new Geometry(new Crop(0.1, 0.2, 0.7, 0.8), true, 3));

        assertThat(parse(stored)).isEqualTo(settings);
        assertThat((JsonNode) DevelopJson.toJson(settings)).isEqualTo(Json.parseObject(stored, "test"));
    }

    @Test
    void wildValuesAreClampedAndStillDevelop() throws IOException {
        DevelopSettings settings = parse("""
                {"look": "sepia", "exposureThirds": 99999999999, "warmth": "hot", "tint": -1e300, "quarterTurns": -5,
                 "whiteBalance": "custom", "redGain": 0, "blueGain": 1e999, "crop": {"left": 7, "right": -7, "top": "NaN"}}""");

        assertThat(settings.look()).isEqualTo(Look.NATURAL);
        assertThat(settings.adjustments()).isEqualTo(Map.of(Adjustment.EXPOSURE_THIRDS, 9, Adjustment.TINT, -100));
        assertThat(settings.whiteBalance()).isEqualTo(WhiteBalance.custom(0.125, 8));
        Picture picture = Samples.develop(RawFrame.mosaic(10, 8, new byte[80]), settings);
        assertThat(List.of(picture.width(), picture.height())).containsExactly(8, 1);
    }
}
