package dev.dualcam.format.eeprom;

import dev.dualcam.common.BadInputException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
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

    private IntelHex() {}

    /** Whether text has a record in it. */
    static boolean recognises(String text) {
        return Pattern.compile("(?m)^\\h*:\\p{XDigit}{8}").matcher(text).find();
    }

    /** With CR LF line ends, which the oldest programmers need and the rest accept. */
    static String format(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int address = 0; address < bytes.length; address += BYTES_A_RECORD) {
            text.append(record(address, DATA, Arrays.copyOfRange(bytes, address, address + BYTES_A_RECORD)));
        }
        return text + record(0, END, new byte[0]);
    }

    /** The memory that the records describe. What they leave out is blank. */
    static byte[] parse(String text, String name, int memoryBytes) throws BadInputException {
        byte[] memory = EepromImage.blankBytes(memoryBytes);
        List<String> lines = text.lines().toList();
        long base = 0;
        for (int index = 0; index < lines.size(); index++) {
            String line = lines.get(index).replaceAll("\\h", "");
            if (line.isEmpty() || line.matches("(;|#|//).*")) {
                continue;
            }
            String place = "Line " + (index + 1) + " of " + name;
            ByteBuffer record = parseRecord(line, place);
            int length = record.limit() - FRAMING_BYTES;
            int type = record.get(TYPE_OFFSET);
            if (type == END) {
                return memory;
            }
            if (type == DATA) {
                long address = base + record.getChar(1);
                if (address + length > memoryBytes) {
                    throw new BadInputException(place + " has data at address " + address + ", but the EEPROM has "
                            + EepromImage.BYTES + " bytes. Choose another file.");
                }
                record.get(DATA_OFFSET, memory, (int) address, length);
            } else if ((type == SEGMENT_BASE || type == LINEAR_BASE) && length == Short.BYTES) {
                base = (long) record.getChar(DATA_OFFSET) << (type == SEGMENT_BASE ? 4 : Short.SIZE);
            }
        }
        throw new BadInputException(name + " is cut short: it has no end record (:00000001FF). Save it again.");
    }

    private static ByteBuffer parseRecord(String line, String place) throws BadInputException {
        boolean wellFormed = line.matches(":\\p{XDigit}{10,520}") && line.length() % 2 == 1;
        byte[] record = wellFormed ? HEX.parseHex(line, 1, line.length()) : new byte[0];
        if (!wellFormed
                || record.length != Byte.toUnsignedInt(record[0]) + FRAMING_BYTES
                || Byte.toUnsignedInt(record[TYPE_OFFSET]) > LAST_TYPE) {
            throw new BadInputException(place + " is not an Intel HEX record. Save the file again.");
        }
        if (sum(record) != 0) {
            throw new BadInputException(place + " has a bad checksum, so the file is damaged. Save it again.");
        }
        return ByteBuffer.wrap(record);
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
