package dev.dualcam.emulator.stv0680;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Judges a download by the files that it left. */
final class Downloads {
    private Downloads() {}

    /** The library has one roll, whose raw files are these entries, in order and byte for byte. */
    static void assertSaved(Path library, List<Entry> entries) throws IOException {
        List<Path> rolls = new Library(library).rollFolders();
        assertThat(rolls).hasSize(1);
        Path raw = rolls.get(0).resolve("raw");
        assertThat(raw.toFile().list()).hasSize(entries.size());
        for (int i = 0; i < entries.size(); i++) {
            byte[] saved = Files.readAllBytes(raw.resolve(String.format(Locale.ROOT, "%04d.bin", i + 1)));
            assertThat(Arrays.mismatch(saved, entries.get(i).bytes()))
                    .as("first wrong byte of entry %d", i + 1)
                    .isEqualTo(-1);
        }
        assertThat(Roll.open(rolls.get(0)).manifest().entries())
                .extracting(entry -> entry.header().orElseThrow())
                .containsExactlyElementsOf(entries.stream().map(Entry::header).toList());
    }
}
