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
        MemoSettings settings = new MemoSettings(
                Optional.of(SampleEncoding.SIGNED), new CleanUp(true, false, true), true, new MemoTrim(0.25, 3.5));
        JsonNode stored = Json.parseObject("""
                {"encoding": "signed", "removeDc": true, "automaticGain": false, "normalise": true, "attached": true,
                 "startSeconds": 0.25, "endSeconds": 3.5}
                """, "the section");

        assertThat(settings.toJson()).isEqualTo(stored);
        assertThat(MemoSettings.fromJson(stored)).isEqualTo(settings);
    }

    @Test
    void aTrimThatWouldKeepNothingKeepsEverything() {
        byte[] second = new byte[11_025];

        assertThat(new MemoTrim(5, 6).apply(second)).hasSize(11_025);
        assertThat(new MemoTrim(0.8, 1e300).apply(second)).hasSize(2205);
        assertThat(new MemoTrim(1e300, MemoTrim.TO_THE_END).seconds(second.length))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{\"startSeconds\": -1, \"endSeconds\": 0}",
                "{\"encoding\": 7, \"removeDc\": [], \"attached\": null, \"later\": true}"
            })
    void whatIsMissingOrWildKeepsItsDefault(String section) throws IOException {
        assertThat(MemoSettings.fromJson(Json.parseObject(section, "the section")))
                .isEqualTo(MemoSettings.DEFAULT);
    }
}
