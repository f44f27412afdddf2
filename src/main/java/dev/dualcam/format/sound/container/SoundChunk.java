package dev.dualcam.format.sound.container;

import dev.dualcam.format.sound.codec.SoundInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;

/** One chunk of a WAV or AIFF file: where its content starts, and the length that it claims. */
record SoundChunk(SoundInput input, ByteOrder order, long start, long declaredBytes) {
    static final int FILE_HEADER_BYTES = 12;
    static final int HEADER_BYTES = 8;

    private static final int TAG_BYTES = 4;
    private static final int MOST_CHUNKS = 1000;
    private static final int LONGEST_FIELDS_BYTES = 2048;

    /** A program that writes to a pipe cannot go back to fill in a length, and leaves 0 or one as large as this. */
    private static final long LEAST_PLACEHOLDER = 0x7F00_0000L;

    /** Some programs count the header into the length of the samples. */
    private static final int FORGIVEN_BYTES = 64;

    /** The first chunk of each tag. */
    static Map<String, SoundChunk> index(SoundInput input, ByteOrder order) throws IOException {
        Map<String, SoundChunk> chunks = new HashMap<>();
        long position = FILE_HEADER_BYTES;
        for (int count = 0; count < MOST_CHUNKS && position + HEADER_BYTES <= input.size(); count++) {
            long length = Integer.toUnsignedLong(
                    input.read(position + TAG_BYTES, Integer.BYTES).order(order).getInt());
            chunks.putIfAbsent(
                    input.text(position, TAG_BYTES), new SoundChunk(input, order, position + HEADER_BYTES, length));
            position += HEADER_BYTES + length;
            // An odd length should be followed by a byte of padding, which not every program writes.
            if (length % 2 != 0 && !isTag(input, position)) {
                position++;
            }
        }
        return chunks;
    }

    /** The start of the content, which must be at least so long. */
    ByteBuffer fields(int leastBytes) throws IOException {
        ByteBuffer fields = input.read(start, (int) Math.min(declaredBytes, LONGEST_FIELDS_BYTES));
        if (fields.remaining() < leastBytes) {
            throw input.damaged("its header is incomplete");
        }
        return fields.order(order);
    }

    /** The content of the chunk that holds the samples. */
    SoundInput samples() throws IOException {
        long present = input.size() - start;
        if (declaredBytes >= LEAST_PLACEHOLDER || (declaredBytes == 0 && !isTag(input, start))) {
            return input.slice(start, present);
        }
        if (declaredBytes > present + FORGIVEN_BYTES) {
            throw input.cutShort();
        }
        return input.slice(start, declaredBytes);
    }

    private static boolean isTag(SoundInput input, long position) throws IOException {
        return input.text(position, TAG_BYTES).matches("[A-Za-z][A-Za-z0-9 ]{3}");
    }
}
