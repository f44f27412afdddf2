package dev.dualcam.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestReaderTest {
    /** As version 1 is written. Every later release must read this. */
    private static final String VERSION_1 = """
            {
              "version": 1,
              "date": "2001-12-24T18:30:00",
              "origin": "download",
              "finished": true,
              "camera": {
                "name": "STV0681 CIF camera",
                "monochrome": false,
                "simulated": false,
                "details": {
                  "firmware": "3.00"
                }
              },
              "entries": [
                {
                  "number": 1,
                  "kind": "picture",
                  "file": "raw/0001.bin",
                  "sha256": "9f86d081884c7d659a2feaa0c55ad015a3bf4f1b2b0b822cd15d6c15b0f00a08",
                  "header": {
                    "size": 103952,
                    "width": 356,
                    "height": 292,
                    "fineExposure": 1,
                    "coarseExposure": 2,
                    "gain": 3,
                    "clockDivider": 4,
                    "averagePixel": 5,
                    "flags": 0
                  },
                  "developed": "0001.jpg",
                  "edits": {
                    "develop": {
                      "look": "vivid"
                    }
                  }
                }
              ]
            }
            """;

    private static Manifest read(String text) throws IOException {
        return reading(text.getBytes(StandardCharsets.UTF_8)).manifest();
    }

    private static List<String> problems(String text) throws IOException {
        return reading(text.getBytes(StandardCharsets.UTF_8)).problems();
    }

    private static ManifestReader.Reading reading(byte[] bytes) throws IOException {
        return ManifestReader.read(bytes, Path.of("roll.json"));
    }

    @Test
    void versionOneIsReadWholeAndWrittenTheSame() throws IOException {
        Manifest manifest = read(VERSION_1);
        assertThat(manifest.entries().get(0).header())
                .contains(new EntryHeader(103_952, 356, 292, new Exposure(1, 2, 3, 4, 5), 0));
        assertThat(new String(ManifestWriter.write(manifest), StandardCharsets.UTF_8))
                .isEqualTo(VERSION_1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void isReadAsNotepadSavesIt(String charset) throws IOException {
        byte[] saved = ("\uFEFF" + VERSION_1.replace("\n", "\r\n")).getBytes(Charset.forName(charset));
        assertThat(reading(saved).manifest()).isEqualTo(read(VERSION_1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../x.bin",
                "raw/../../x",
                "/etc/passwd",
                "raw/..",
                "..",
                "C:x",
                "..\\\\x",
                "raw/a/b",
                "a\\u0000",
                "roll.json",
                ".. "
            })
    void namesCannotReachOutsideTheRoll(String name) throws IOException {
        for (String honest : List.of("raw/0001.bin", "0001.jpg")) {
            String text = VERSION_1.replace(honest, name);
            RollEntry entry = read(text).entries().get(0);

            assertThat(problems(text)).singleElement().asString().contains("inside the roll");
            assertThat(entry.file()).isEqualTo("raw/0001.bin");
            assertThat(entry.developed()).isIn("", "0001.jpg");
        }
    }

    @Test
    void anAccentInTheWindowsCodePageIsReadWithAMessage() throws IOException {
        String utf8Name = new String("猫".getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        ManifestReader.Reading typed = reading(VERSION_1
                .replace("STV0681 CIF camera", utf8Name)
                .replace("\"origin\"", "\"title\": \"Café\", \"origin\"")
                .getBytes(StandardCharsets.ISO_8859_1));

        assertThat(typed.manifest().title()).isEqualTo("Café");
        assertThat(typed.manifest().camera().name()).isEqualTo("猫");
        assertThat(typed.problems()).singleElement().asString().contains("not UTF-8");
    }

    @Test
    void aDateNeedsNoTime() throws IOException {
        String text = VERSION_1.replace("2001-12-24T18:30:00", "2001-12-24");

        assertThat(problems(text)).isEmpty();
        assertThat(read(text)).isEqualTo(read(VERSION_1).withDate(LocalDateTime.of(2001, 12, 24, 12, 0)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version",
                "date",
                "origin",
                "finished",
                "name",
                "monochrome",
                "firmware",
                "number",
                "kind",
                "file",
                "sha256",
                "size",
                "width",
                "height",
                "gain",
                "flags",
                "developed",
                "look"
            })
    void oneBadFieldCostsOnlyItselfAndIsWrittenBackAsTyped(String field, @TempDir Path roll) throws IOException {
        Files.write(Files.createDirectory(roll.resolve("raw")).resolve("0001.bin"), new byte[103_952]);
        String text = VERSION_1.replaceFirst("(\"" + field + "\": )[^,\n]*", "$1[]");
        ManifestReader.Reading typed =
                ManifestReader.read(text.getBytes(StandardCharsets.UTF_8), roll.resolve("roll.json"));

        assertThat(typed.problems()).singleElement().asString().contains('"' + field + '"');
        assertThat(new String(ManifestWriter.write(typed.manifest()), StandardCharsets.UTF_8).lines())
                .filteredOn(line -> !VERSION_1.contains(line))
                .allMatch(line -> line.contains(field) || line.contains("headerGuessed"));
        assertThat(typed.manifest().entries()).extracting(RollEntry::kind).containsExactly(ItemKind.PICTURE);
        Manifest captioned =
                typed.manifest().with(typed.manifest().entries().get(0).withMarks(Marks.NONE.withCaption("x")));
        assertThat(new String(ManifestWriter.rewrite(typed, captioned), StandardCharsets.UTF_8))
                .contains('"' + field + "\": []", "\"caption\": \"x\"");
    }

    @Test
    void aWholeNumberMayHaveAPointButNoFraction() throws IOException {
        assertThat(read(VERSION_1.replace("103952", "103952.0"))).isEqualTo(read(VERSION_1));
        assertThat(problems(VERSION_1.replace("103952", "103952.5")))
                .singleElement()
                .asString()
                .contains("\"size\"");
    }

    @Test
    void deepNestingAndHugeSizesAreRefusedByName() throws IOException {
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(10_000))).hasMessageContaining("nested");
        assertThatThrownBy(() -> read("{\"a\":" + "[".repeat(100_000)))
                .hasMessageContaining("roll.json holds more than any roll");
        assertThat(problems(VERSION_1.replace("103952", "4000000000")))
                .singleElement()
                .asString()
                .contains("\"size\"");
    }

    @Property(seed = "5", tries = 500)
    void arbitraryBytesGiveOneClearLine(@ForAll @Size(max = 200) byte[] bytes) {
        assertThatThrownBy(() -> reading(bytes))
                .isInstanceOf(BadInputException.class)
                .message()
                .startsWith("roll.json ")
                .doesNotContain("\n");
    }

    @Property(seed = "6", tries = 2000)
    void damageAnywhereGivesAClearErrorOrARollThatCanBeSavedAgain(
            @ForAll @IntRange(max = 700) int at,
            @ForAll @IntRange(max = 12) int cut,
            @ForAll @StringLength(max = 4) @Chars({'"', '{', '}', '[', ']', ',', ':', '-', '9', 'e', '.', '/', '\\'})
                    String put)
            throws IOException {
        int start = Math.min(at, VERSION_1.length());
        Manifest manifest;
        try {
            manifest = read(VERSION_1.substring(0, start)
                    + put
                    + VERSION_1.substring(Math.min(start + cut, VERSION_1.length())));
        } catch (BadInputException refused) {
            assertThat(refused).message().startsWith("roll.json ").doesNotContain("\n");
            return;
        }
        assertThat(reading(ManifestWriter.write(manifest)).manifest().entries()).hasSameSizeAs(manifest.entries());
    }
}
