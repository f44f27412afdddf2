package dev.dualcam.format.eeprom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Json;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EepromTest {
    private static final String SETTINGS = """
            {
              "vendorId": "0x1A2B",
              "productId": "3c4d",
              "maxPowerMilliamps": 60,
              "maxPowerWithAudioMilliamps": 90.5,
              "autoPowerDownMillis": 45000,
              "modeButtonHoldMillis": 1320,
              "flicker": "60hz",
              "selfTimerBeeps": 7,
              "manufacturer": "Acme",
              "product": "Pen 1",
              "interface": "Cam"
            }
            """;

    @TempDir
    Path folder;

    /** Those settings, by the table in section 5.2 of the datasheet. */
    private static byte[] workedOut() {
        byte[] image = new byte[128];
        Arrays.fill(image, (byte) 0xFF); // Location 0 and whatever is unused stay blank.
        put(image, 1, 0x2B, 0x1A); // Vendor, low byte first.
        put(image, 3, 0x4D, 0x3C); // Product, low byte first.
        put(image, 5, 120); // 60 mA in steps of 0.5.
        put(image, 6, 181); // 90.5 mA.
        put(image, 7, 175, 20); // 175 x 256 + 20 x 10 = 45,000 ms.
        put(image, 9, 5, 4); // 5 x 256 + 4 x 10 = 1,320 ms.
        put(image, 11, 2); // 60 Hz.
        put(image, 12, 7); // Beeps.
        put(image, 13, 208); // 43 + 26 + 77 + 60 + 120 + 181 + 175 + 20 + 5 + 4 + 2 + 7 = 720 = 2 x 256 + 208.
        put(image, 20, 4, 'A', 'c', 'm', 'e');
        put(image, 55, 5, 'P', 'e', 'n', ' ', '1');
        put(image, 90, 3, 'C', 'a', 'm');
        return image;
    }

    private static byte[] put(byte[] image, int location, int... values) {
        for (int i = 0; i < values.length; i++) {
            image[location + i] = (byte) values[i];
        }
        return image;
    }

    private EepromImage build(String settings) throws IOException {
        return EepromJson.build(Files.writeString(folder.resolve("settings.json"), settings));
    }

    private EepromImage read(byte[] content) throws IOException {
        return EepromFiles.read(Files.write(folder.resolve("image"), content));
    }

    private EepromImage read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private String hex() throws IOException {
        EepromFiles.write(build(SETTINGS), folder.resolve("a.hex"), EepromFiles.Form.HEX);
        return Files.readString(folder.resolve("a.hex"));
    }

    @Test
    void theImageEqualsOneWorkedOutFromTheDatasheet() throws IOException {
        assertThat(build(SETTINGS).bytes()).isEqualTo(workedOut());
        assertThat(read(workedOut()).problems()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void settingsWithAByteOrderMarkAndCrlfAreRead(String charset) throws IOException {
        byte[] saved = ("\uFEFF" + SETTINGS.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

        assertThat(EepromJson.build(Files.write(folder.resolve("s.json"), saved))
                        .bytes())
                .isEqualTo(workedOut());
    }

    @Test
    void notesAndPastedSpacesInSettingsChangeNothing() throws IOException {
        String typed =
                SETTINGS.replace("{", "{\"remarks\": \"mine\", \"_why\": 1,").replace("Pen 1", "Pen\u00A01");

        assertThat(build(typed).bytes()).isEqualTo(workedOut());
    }

    @Test
    void theLongestStringsFillTheirRoomExactly() throws IOException {
        byte[] image = build(SETTINGS.replace("Acme", "m".repeat(34))
                        .replace("Pen 1", "p".repeat(34))
                        .replace("Cam", "i".repeat(37)))
                .bytes();

        assertThat(new String(image, 20, 108, StandardCharsets.US_ASCII))
                .isEqualTo((char) 34 + "m".repeat(34) + (char) 34 + "p".repeat(34) + (char) 37 + "i".repeat(37));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Acme  | 12345678901234567890123456789012345    | "manufacturer" is too long: it has 35 characters, and there is room for 34
            Cam   | 12345678901234567890123456789012345678 | "interface" is too long: it has 38 characters, and there is room for 37
            Pen 1 | Caméra                                 | "product" has "é" (U+00E9), which is not printable ASCII
            Pen 1 | Pen\\n1                                | "product" has a control character (U+000A)
            3c4d  | 10000                                  | "productId" must be up to four hexadecimal digits
            90.5  | 128                                    | "maxPowerWithAudioMilliamps" must be from 0 to 127.5 mA
            90.5  | 90.2                                   | in steps of 0.5
            45000 | 67831                                  | from 0 to 67830 milliseconds
            45000 | -1                                     | "autoPowerDownMillis" must be a whole number
            60hz  | 55hz                                   | "flicker" must be "board-link", "50hz" or "60hz"
            : 7   | : null                                 | "selfTimerBeeps" must be a number or text
            productId | prodcutID                          | unknown key: "prodcutID" (did you mean "productId"?)
            flicker | zoom                                 | unknown key: "zoom". The keys are vendorId,
            "selfTimerBeeps" | "version"                   | version 7, and this Dualcam reads up to version 1
            """)
    void aWrongSettingIsNamed(String right, String wrong, String message) {
        assertThatThrownBy(() -> build(SETTINGS.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("settings.json")
                .hasMessageContaining(message);
    }

    @Test
    void faultsInAnImageAreNamed() throws IOException {
        assertThat(read(put(workedOut(), 13, 0)).problems())
                .singleElement()
                .asString()
                .startsWith("Bad checksum: location 13 holds 0x00, but locations 1 to 12 add up to 0xD0");
        assertThat(read(put(workedOut(), 55, 60)).problems()).first().asString().contains("\"product\" is too long");
        assertThat(read(put(workedOut(), 22, 0xE9)).problems())
                .singleElement()
                .asString()
                .contains("not printable ASCII");
        assertThat(read(put(workedOut(), 11, 3, 6)).problems())
                .singleElement()
                .asString()
                .contains("\"flicker\"");
        assertThat(read(EepromImage.blankBytes(128)).problems())
                .singleElement()
                .asString()
                .contains("blank");
    }

    @Property(seed = "5", tries = 200)
    void anyNumbersInAnImageSurviveBeingShownAndBuiltAgain(@ForAll @Size(10) byte[] numbers) throws IOException {
        byte[] bytes = workedOut();
        System.arraycopy(numbers, 0, bytes, 1, 10);
        Path file = Files.write(
                Files.createTempFile("eeprom", ".json"), Json.bytes(EepromJson.describe(new EepromImage(bytes))));
        try {
            byte[] rebuilt = EepromJson.build(file).bytes();

            assertThat(put(rebuilt, 13, 208)).isEqualTo(bytes);
        } finally {
            Files.delete(file);
        }
    }

    @Test
    void everyTimeIsKeptToFiveMilliseconds() {
        assertThat(IntStream.rangeClosed(0, 67_830)).allMatch(millis -> {
            EepromTime time = EepromTime.nearest(millis);
            return time.high() < 256 && time.low() < 256 && Math.abs(time.high() * 256 + time.low() * 10 - millis) <= 5;
        });
    }

    @Test
    void objcopyAndDualcamReadEachOthersIntelHex() throws Exception {
        Tools.require("objcopy", "binutils");
        assertThat(hex())
                .startsWith(":10000000FF2B1A4D3C78B5AF1405040207D0FFFF")
                .endsWith(":00000001FF\r\n");
        Path binary = folder.resolve("a.bin");
        Path theirs = folder.resolve("b.hex");

        Tools.run("objcopy", "-I", "ihex", "-O", "binary", folder.resolve("a.hex"), binary)
                .assertSucceeded();
        Tools.run("objcopy", "-I", "binary", "-O", "ihex", binary, theirs).assertSucceeded();

        assertThat(binary).hasBinaryContent(workedOut());
        assertThat(EepromFiles.read(theirs).bytes()).isEqualTo(workedOut());
    }

    @Test
    void intelHexIsReadAsProgrammersSaveIt() throws IOException {
        String saved = "\uFEFF; from the bench\n:020000040000FA\n\n"
                + hex().replace("\r", " ").replace('F', 'f') + "\u001A";

        assertThat(read(saved).bytes()).isEqualTo(workedOut());
    }

    @Test
    void whatLiesBetweenRecordsIsPassedOver() throws IOException {
        String hex = hex();
        for (String saved : List.of(
                hex.replace("\r\n", " // note: 12345678\r\n"),
                hex.replace("\r\n", ";beef\n"),
                hex.replace("\r\n", "\tadded by hand\n"),
                hex.replace("\r\n", ""),
                hex.replace("\r\n", "\r\0\0\0"),
                hex.replaceAll("(\\p{XDigit}{2})", " $1"),
                "\0".repeat(25) + hex + "\0".repeat(25),
                "\0" + hex,
                "Camera EEPROM, 2001-12-24 18:30\n" + hex,
                hex.replace(":00000001FF", ":00000001"),
                hex.replace(":00000001FF", ":0000000000"))) {
            assertThat(read(saved).bytes()).as(saved).isEqualTo(workedOut());
        }
        assertThat(read(("; Gerät\n" + hex).getBytes(StandardCharsets.ISO_8859_1))
                        .bytes())
                .isEqualTo(workedOut());
    }

    @Test
    void aDumpOfTheLargestPartIsReadInEitherForm() throws Exception {
        Tools.require("objcopy", "binutils");
        byte[] dump = EepromImage.blankBytes(256 << 10);
        System.arraycopy(workedOut(), 0, dump, 0, 128);
        Path binary = Files.write(folder.resolve("dump.bin"), dump);
        Path hex = folder.resolve("dump.hex");
        Tools.run("objcopy", "-I", "binary", "-O", "ihex", binary, hex).assertSucceeded();

        assertThat(EepromFiles.read(binary).bytes()).isEqualTo(workedOut());
        assertThat(EepromFiles.read(hex).bytes()).isEqualTo(workedOut());
    }

    @Test
    void ambiguousIntelHexIsRefused() throws IOException {
        String hex = hex();

        assertThatThrownBy(() -> read(":0100010000FE\n" + hex)).hasMessageContaining("address 1 a second value");
        assertThatThrownBy(() -> read(hex.replace(":10001000", "10001000")))
                .hasMessageMatching("Line 2 .* not an Intel HEX.*");
        assertThatThrownBy(() -> read(hex.replaceFirst("\r\n", "00\r\n")))
                .hasMessageMatching("Line 1 .* not an Intel HEX.*");
    }

    @Test
    void damagedIntelHexIsRefusedWithItsLine() throws IOException {
        String hex = hex();

        assertThatThrownBy(() -> read(hex.replace("41636D65", "41636D66")))
                .hasMessageMatching("Line 2 .* bad checksum.*");
        assertThatThrownBy(() -> read(hex.replace("41636D65", "41636D")))
                .hasMessageMatching("Line 2 .* not an Intel HEX.*");
        assertThatThrownBy(() -> read(hex.replace(":00000001FF", ""))).hasMessageContaining("cut short");
        assertThatThrownBy(() -> read(":020000040001F9\n" + hex)).hasMessageContaining("address 65536");
    }

    @Test
    void aLargerDumpIsReadOnlyIfTheRestIsUnused() throws IOException {
        byte[] dump = ByteBuffer.allocate(384)
                .put(workedOut())
                .put(workedOut())
                .put(EepromImage.blankBytes(128))
                .array();

        assertThat(read(dump).bytes()).isEqualTo(workedOut());
        assertThatThrownBy(() -> read(put(dump, 300, 1))).hasMessageContaining("data past the 128 bytes");
        assertThatThrownBy(() -> read(Arrays.copyOf(dump, 127))).hasMessageContaining("has 127 bytes");
        assertThatThrownBy(() -> read(SETTINGS)).hasMessageContaining("holds settings, not an image");
    }
}
