package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "```json\n{\"a\": \"it's // “so”\", \"b\": true, \"c\": 0.5}\n```\n",
                "{a: \"it's // “so”\", 'b': True, \"c\": .5,} # done",
                "{\"a\":\u00A0\"it's // “so”\", “b”: TRUE, \"c”: +0.5}\0\u001A"
            })
    void whatPeopleTypeAndPasteIsRead(String typed) throws IOException {
        assertThat(Json.parseObject(typed, "it"))
                .isEqualTo(Json.object().put("a", "it's // “so”").put("b", true).put("c", 0.5));
    }

    @Test
    void aWindowsPathNeedsNoDoubledBackslashes() throws IOException {
        ObjectNode json =
                Json.parseObject("{\"a\": \"C:\\Users\\nora\\\", \"b\": \"D:\\\\Fotos\", \"c\": \"Q:\\nWhy?\"}", "it");

        assertThat(json)
                .isEqualTo(Json.object()
                        .put("a", "C:\\Users\\nora\\")
                        .put("b", "D:\\Fotos")
                        .put("c", "Q:\nWhy?"));
    }

    @Test
    void notANumberCostsOnlyItsFieldAndSurvivesASave() throws IOException {
        ObjectNode json = Json.parseObject("{\"a\": NaN, \"b\": 2}", "it");

        assertThat(Json.parseObject(Json.format(json), "it"))
                .isEqualTo(Json.object().put("a", "NaN").put("b", 2));
    }

    @Test
    void whatIsAmbiguousIsRefusedWithItsLine() {
        assertThatThrownBy(() -> Json.parseObject("```\n{\n\"id\": 0553}\n```", "it"))
                .hasMessageStartingWith("it is not valid JSON at line 3");
    }
}
