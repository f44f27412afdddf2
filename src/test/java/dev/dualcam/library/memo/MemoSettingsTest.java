package dev.dualcam.library.memo;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.dualcam.common.Json;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.sound.CleanUp;
import java.io.IOException;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MemoSettingsTest {
    @Test
    void theStoredFormIsFixed() throws IOException {
        MemoSettings settings =
                new MemoSettings(Optional.of(SampleEncoding.SIGNED), new CleanUp(true, false, true), true);
        JsonNode stored = Json.parseObject("""
                {"encoding": "signed", "removeDc": true, "automaticGain": false, "normalise": true, "attached": true}
                """, "the section");

        assertThat(settings.toJson()).isEqualTo(stored);
        assertThat(MemoSettings.fromJson(stored)).isEqualTo(settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{\"encoding\": 7, \"removeDc\": [], \"attached\": null, \"later\": true}"})
    void whatIsMissingOrWildKeepsItsDefault(String section) throws IOException {
        assertThat(MemoSettings.fromJson(Json.parseObject(section, "the section")))
                .isEqualTo(MemoSettings.DEFAULT);
    }
}
