package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private final List<String> problems = new ArrayList<>();

    private static ObjectNode json(String text) throws IOException {
        return Json.parseObject(text.replace('\'', '"'), "test");
    }

    private Fields fields(String text) throws IOException {
        return Fields.of(json(text), "a.json", problems::add);
    }

    @Test
    void takesWhatPeopleType() throws IOException {
        Fields fields =
                fields("{'a': ' 12', 'B': 'Yes', 'c': '1,5', 'd': ' Monday', 'e': '.TUE', 'f': 2001, 'g': null}");

        assertThat(fields.whole("a", 0, 20, 0)).isEqualTo(12);
        assertThat(fields.flag("b", false)).isTrue();
        assertThat(fields.number("c", 0, 2, 0)).isEqualTo(1.5);
        assertThat(fields.choice("d", DayOfWeek.SUNDAY)).isEqualTo(DayOfWeek.MONDAY);
        assertThat(fields.choice("e", DayOfWeek.SUNDAY, Map.of("tue", DayOfWeek.TUESDAY)))
                .isEqualTo(DayOfWeek.TUESDAY);
        assertThat(fields.text("f", "")).isEqualTo("2001");
        assertThat(fields.text("g", "none")).isEqualTo("none");
        assertThat(problems).isEmpty();
    }

    @Test
    void aBadFieldIsNamedAndCostsOnlyItself() throws IOException {
        Fields inner =
                fields("{'s': {'a': 2.5, 'b': '1,000', 'c': [], 'd': 7}}").section("s");

        assertThat(List.of("a", "b", "c", "d"))
                .extracting(name -> inner.whole(name, 0, 5000, -1))
                .containsExactly(-1, -1, -1, 7);
        assertThat(problems)
                .hasSize(3)
                .startsWith("a.json: \"a\" in \"s\" is 2.5, which is not used."
                        + " It should be a whole number from 0 to 5000.");
    }

    @Test
    void aMergeChangesOnlyWhatTheProgramChanged() throws IOException {
        ObjectNode merged = Fields.merge(
                json("{'bad': 'x', 'mine': 1, 'Size': '3', 'in': {'note': 'n', 'gone': 1}, 'out': {'gone': 1}}"),
                json("{'bad': 0, 'size': 3, 'in': {'gone': 1}, 'out': {'gone': 1}}"),
                json("{'bad': 0, 'size': 4, 'new': {'a': 1}}"));

        assertThat(merged).isEqualTo(json("{'bad': 'x', 'mine': 1, 'Size': 4, 'in': {'note': 'n'}, 'new': {'a': 1}}"));
    }
}
