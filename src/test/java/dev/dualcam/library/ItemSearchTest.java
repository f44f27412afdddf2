package dev.dualcam.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.testing.Entries;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItemSearchTest {
    private static RollEntry entry(int number, Entry entry, String caption) {
        return RollEntry.raw(number, RollEntry.Source.of(entry.header()), "")
                .withMarks(Marks.NONE.withCaption(caption));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1 2 3",
        "STRASSE cafe, 1",
        "zurich 2001-12 猫, 2",
        "бабушка, 2",
        "memos, 3",
        "0003, 3",
        "cafe 猫, ''",
        ".*, ''"
    })
    void everyWordMustBeInTheItemOrItsRoll(String query, String numbers) {
        Entry picture = Entries.picture(StillFormat.QCIF, 1);
        List<RollEntry> entries = List.of(
                entry(1, picture, "Café on the Straße"),
                entry(2, picture, "Бабушка と猫"),
                entry(3, Entries.memo(5000, 1), ""));
        Manifest manifest = new Manifest(
                        LocalDateTime.of(2001, 12, 24, 0, 0),
                        Manifest.Origin.DOWNLOAD,
                        true,
                        RollCamera.UNKNOWN,
                        entries)
                .withTitle("Zürich");
        Roll roll = new Roll(Path.of("Z_rich"), manifest, List.of());
        ItemSearch search = new ItemSearch(query);

        assertThat(roll.items().stream()
                        .filter(item -> search.matches(roll, item))
                        .map(item -> String.valueOf(item.number()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(numbers);
    }
}
