package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.link.LinkException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Frames on RS-232.
 *
 * <pre>
 * request  STX CMD LEN P1 P2 DCS CCS ETX data...
 * reply    STX CMD LEN DCS CCS ETX data...
 * </pre>
 */
final class SerialFrames {
    static final int STX = 0x02;
    static final int ETX = 0x03;

    private static final int REQUEST_HEADER_BYTES = 8;
    private static final int REPLY_HEADER_BYTES = 6;
    private static final int REFUSED = 0xFF;
    /** Line noise before a reply is skipped; more than this is the rest of some transfer. */
    static final int MOST_NOISE_BYTES = 256;

    /** Where a reply comes from. Fills the whole range, or throws. */
    @FunctionalInterface
    interface Source {
        void read(byte[] into, int offset, int length) throws LinkException;
    }

    private SerialFrames() {}

    static byte[] encode(Request request, ChecksumRule rule) {
        byte[] data = request.data();
        ByteBuffer frame = ByteBuffer.allocate(REQUEST_HEADER_BYTES + data.length)
                .put((byte) STX)
                .put((byte) request.opcode().id())
                .put((byte) request.length())
                .putShort((short) request.parameters())
                .put(sum(data, 0, data.length));
        return frame.put(rule.sum(frame.array(), 1, frame.position()))
                .put((byte) ETX)
                .put(data)
                .array();
    }

    /** Reads the data of the reply to {@code request}. A refusal is thrown as a stall, as on USB. */
    static byte[] readReply(Request request, Source source) throws LinkException {
        byte[] header = new byte[REPLY_HEADER_BYTES];
        source.read(header, 0, header.length);
        for (int skipped = 0; !isHeader(header); skipped++) {
            if (skipped == MOST_NOISE_BYTES) {
                throw noise("no reply could be found in what it sent");
            }
            System.arraycopy(header, 1, header, 0, header.length - 1);
            source.read(header, header.length - 1, 1);
        }
        int command = header[1] & 0xFF;
        if (command == REFUSED) {
            throw LinkException.stall();
        }
        int expectedLength = request.opcode().receives() ? request.length() : 0;
        if (command != request.opcode().id() || (header[2] & 0xFF) != expectedLength) {
            throw noise("a reply did not match its command");
        }
        byte[] data = new byte[expectedLength];
        source.read(data, 0, data.length);
        if (sum(data, 0, data.length) != header[3]) {
            throw noise("a reply's checksum was wrong");
        }
        return data;
    }

    /** The word of a ping, if the bytes end with an undamaged reply to one. */
    static OptionalInt echoAtEnd(byte[] bytes, int length) {
        int word = length - Character.BYTES;
        int start = word - REPLY_HEADER_BYTES;
        return hasHeaderAt(bytes, start, Opcode.PING.id()) && bytes[start + 3] == sum(bytes, word, length)
                ? OptionalInt.of(ByteBuffer.wrap(bytes).getChar(word))
                : OptionalInt.empty();
    }

    static boolean endsWithRefusal(byte[] bytes, int length) {
        return hasHeaderAt(bytes, length - REPLY_HEADER_BYTES, REFUSED);
    }

    private static boolean hasHeaderAt(byte[] bytes, int start, int command) {
        return start >= 0
                && bytes[start + 1] == (byte) command
                && isHeader(Arrays.copyOfRange(bytes, start, start + REPLY_HEADER_BYTES));
    }

    static byte sum(byte[] bytes, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += bytes[i];
        }
        return (byte) sum;
    }

    static LinkException noise(String symptom) {
        return new LinkException(
                LinkException.Reason.NOISE,
                "The serial line to the camera is noisy: " + symptom + ". Check the plug, or try a shorter cable.");
    }

    /** Either rule will do, since the command, the length and the data's sum are each checked on their own. */
    private static boolean isHeader(byte[] header) {
        return header[0] == STX
                && header[5] == ETX
                && (header[4] == ChecksumRule.WITHOUT_ETX.sum(header, 1, 4)
                        || header[4] == ChecksumRule.WITH_ETX.sum(header, 1, 4));
    }
}
