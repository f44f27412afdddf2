package dev.dualcam.format.eeprom;

import dev.dualcam.common.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Intel HEX, as device programmers read and write it. A record is: length, address, type, data, checksum. */
final class IntelHex {
    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT_BASE = 2;
    private static final int LINEAR_BASE = 4;
    private static final int LAST_TYPE = 5;
    private static final int TYPE_OFFSET = 3;
    private static final int DATA_OFFSET = 4;
    private static final int FRAMING_BYTES = 5;
    private static final int BYTES_A_RECORD = 16;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static final Pattern COMMENT = Pattern.compile("(;|#|//|/\\*|--).*");

    /** A record runs to the next, so that a file with no line ends is read too. */
    private static final Pattern RECORD = Pattern.compile(":\\h*((?:\\p{XDigit}\\h*+){8}[^:]*)");

    /** Outside a record, this is what is left of one that has lost its colon. */
    private static final Pattern STRAY_DIGITS = Pattern.compile("^\\W*(\\p{XDigit}\\h*){20}|^\\h*:");

    private static final Pattern PAIR = Pattern.compile("\\G\\h*(\\p{XDigit}{2})");

    /** Older tools end with a record that has no checksum, or with one that has no data. */
    private static final Pattern SHORT_END = Pattern.compile("(00000001|0000000000)\\h*");

    private final String name;
    private final byte[] memory;
    private final BitSet given = new BitSet();
    private long base;

    private IntelHex(String name, int memoryBytes) {
        this.name = name;
        this.memory = EepromImage.blankBytes(memoryBytes);
    }

    /** Whether text has a record in it. */
    static boolean recognises(String text) {
        return RECORD.matcher(text).find();
    }

    /** With CR LF line ends, which the oldest programmers need and the rest accept. */
    static String format(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int address = 0; address < bytes.length; address += BYTES_A_RECORD) {
            text.append(record(address, DATA, Arrays.copyOfRange(bytes, address, address + BYTES_A_RECORD)));
        }
        return text + record(0, END, new byte[0]);
    }

    /**
     * The memory that the records describe. What they leave out is blank. As the format allows, whatever lies between
     * records is passed over: titles, notes, and the NULs that led a paper tape.
     */
    static byte[] parse(String text, String name, int memoryBytes) throws BadInputException {
        IntelHex file = new IntelHex(name, memoryBytes);
        List<String> lines = text.lines().toList();
        for (int index = 0; index < lines.size(); index++) {
            String line = COMMENT.matcher(lines.get(index).replaceAll("\\p{Cntrl}", " "))
                    .replaceFirst("");
            if (!file.readLine(line, index + 1)) {
                return file.memory;
            }
        }
        throw new BadInputException(name + " is cut short: it has no end record (:00000001FF). Save it again.");
    }

    /** Returns false after the end record. */
    private boolean readLine(String line, int number) throws BadInputException {
        String place = "Line " + number + " of " + name;
        Matcher records = RECORD.matcher(line);
        boolean found = false;
        while (records.find()) {
            found = true;
            String digits = records.group(1);
            if (SHORT_END.matcher(digits).matches() || !take(parseRecord(digits, place), place)) {
                return false;
            }
        }
        if (!found && STRAY_DIGITS.matcher(line).find()) {
            throw notARecord(place);
        }
        return true;
    }

    private boolean take(ByteBuffer record, String place) throws BadInputException {
        int length = record.limit() - FRAMING_BYTES;
        int type = record.get(TYPE_OFFSET);
        if (type == DATA) {
            for (int i = 0; i < length; i++) {
                put(base + record.getChar(1) + i, record.get(DATA_OFFSET + i), place);
            }
        } else if ((type == SEGMENT_BASE || type == LINEAR_BASE) && length == Short.BYTES) {
            base = (long) record.getChar(DATA_OFFSET) << (type == SEGMENT_BASE ? 4 : Short.SIZE);
        }
        return type != END;
    }

    private void put(long address, byte value, String place) throws BadInputException {
        if (address >= memory.length) {
            throw new BadInputException(place + " has data at address " + address + ", but the EEPROM has "
                    + EepromImage.BYTES + " bytes. Choose another file.");
        }
        if (given.get((int) address) && memory[(int) address] != value) {
            throw new BadInputException(
                    place + " gives address " + address + " a second value. Remove the record that is wrong.");
        }
        given.set((int) address);
        memory[(int) address] = value;
    }

    /** The record's own length says where it ends. A note may follow it, but not more digits. */
    private static ByteBuffer parseRecord(String text, String place) throws BadInputException {
        ByteBuffer record =
                ByteBuffer.allocate(FRAMING_BYTES + HexFormat.fromHexDigits(text.replaceAll("\\h", ""), 0, 2));
        Matcher pair = PAIR.matcher(text);
        while (record.hasRemaining() && pair.find()) {
            record.put((byte) HexFormat.fromHexDigits(pair.group(1)));
        }
        if (record.hasRemaining()
                || text.substring(pair.end()).matches("\\p{XDigit}.*")
                || Byte.toUnsignedInt(record.get(TYPE_OFFSET)) > LAST_TYPE) {
            throw notARecord(place);
        }
        if (sum(record.array()) != 0) {
            throw new BadInputException(place + " has a bad checksum, so the file is damaged. Save it again.");
        }
        return record;
    }

    private static BadInputException notARecord(String place) {
        return new BadInputException(place + " is not an Intel HEX record. Save the file again.");
    }

    private static String record(int address, int type, byte[] data) {
        byte[] record = ByteBuffer.allocate(FRAMING_BYTES + data.length)
                .put((byte) data.length)
                .putShort((short) address)
                .put((byte) type)
                .put(data)
                .array();
        record[record.length - 1] = (byte) -sum(record);
        return ":" + HEX.formatHex(record) + "\r\n";
    }

    private static byte sum(byte[] record) {
        return (byte) IntStream.range(0, record.length).map(i -> record[i]).sum();
    }
}
