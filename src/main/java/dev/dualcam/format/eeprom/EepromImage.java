package dev.dualcam.format.eeprom;

import dev.dualcam.common.BadInputException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The 128 bytes of an EEPROM. One that was read from a file may be faulty; {@link #problems} says how. */
public final class EepromImage {
    public static final int BYTES = 128;
    public static final int CHECKSUM_LOCATION = 13;

    static final int LARGEST_BYTE = 255;

    /** What an EEPROM holds as it comes from the factory, and so what "leave blank" is taken to mean. */
    static final byte BLANK = (byte) LARGEST_BYTE;

    private final byte[] bytes;

    EepromImage(byte[] bytes) {
        this.bytes = Arrays.copyOf(bytes, BYTES);
    }

    /** The image for these settings, or a refusal that names every wrong one. */
    public static EepromImage of(EepromSettings settings) throws BadInputException {
        if (!settings.problems().isEmpty()) {
            throw new BadInputException(String.join(" ", settings.problems()));
        }
        byte[] bytes = blankBytes(BYTES);
        for (EepromField field : EepromField.values()) {
            ByteBuffer.wrap(bytes).put(field.location(), FieldCodec.encode(field, settings.get(field)));
        }
        bytes[CHECKSUM_LOCATION] = (byte) checksum(bytes);
        return new EepromImage(bytes);
    }

    static byte[] blankBytes(int length) {
        byte[] bytes = new byte[length];
        Arrays.fill(bytes, BLANK);
        return bytes;
    }

    public byte[] bytes() {
        return bytes.clone();
    }

    public EepromSettings settings() {
        Map<EepromField, String> values = new EnumMap<>(EepromField.class);
        for (EepromField field : EepromField.values()) {
            values.put(field, FieldCodec.decode(field, room(field)));
        }
        return new EepromSettings(values);
    }

    public int storedChecksum() {
        return Byte.toUnsignedInt(bytes[CHECKSUM_LOCATION]);
    }

    public boolean checksumIsRight() {
        return storedChecksum() == checksum(bytes);
    }

    public boolean isBlank() {
        return Arrays.equals(bytes, blankBytes(BYTES)) || Arrays.equals(bytes, new byte[BYTES]);
    }

    /** A sentence for each fault. */
    public List<String> problems() {
        if (isBlank()) {
            return List.of("The image is blank: nothing has been programmed.");
        }
        List<String> problems = new ArrayList<>();
        if (!checksumIsRight()) {
            problems.add(String.format(
                    Locale.ROOT,
                    "Bad checksum: location %d holds 0x%02X, but locations 1 to 12 add up to 0x%02X. Read the EEPROM"
                            + " again, or rebuild the image.",
                    CHECKSUM_LOCATION,
                    storedChecksum(),
                    checksum(bytes)));
        }
        for (EepromField field : EepromField.values()) {
            int length = Byte.toUnsignedInt(bytes[field.location()]);
            if (field.isString() && length > field.mostCharacters()) {
                problems.add("\"" + field.key() + "\" " + FieldCodec.tooLong(length, field.mostCharacters()));
            }
        }
        problems.addAll(settings().problems());
        return problems;
    }

    /** Eight or sixteen bytes a line, after the decimal location that the datasheet uses. */
    public String dump(int bytesALine) {
        HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
        return IntStream.iterate(0, location -> location < BYTES, location -> location + bytesALine)
                .mapToObj(location -> String.format(
                        Locale.ROOT, "%3d  %s", location, hex.formatHex(bytes, location, location + bytesALine)))
                .collect(Collectors.joining("\n"));
    }

    private byte[] room(EepromField field) {
        return Arrays.copyOfRange(bytes, field.location(), field.location() + field.length());
    }

    private static int checksum(byte[] bytes) {
        return Byte.toUnsignedInt((byte) IntStream.range(1, CHECKSUM_LOCATION)
                .map(location -> bytes[location])
                .sum());
    }
}
