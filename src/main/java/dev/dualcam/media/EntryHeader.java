package dev.dualcam.media;

import dev.dualcam.common.BadInputException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The 16 bytes that describe one entry in a camera's memory. Any 16 bytes parse; nothing here is trusted. */
public record EntryHeader(long sizeBytes, int width, int height, Exposure exposure, int flags) {
    public static final int LENGTH = 16;
    public static final int FLAG_INVALID = 0x01;
    public static final int FLAG_CONTINUOUS = 0x04;
    public static final int FLAG_CLIP_START = 0x10;

    /** The camera records for half a second at least; this allows for "half" being rounded down. */
    private static final int SHORTEST_MEMO_BYTES = 4096;

    /** A memo may be described as a row or two of samples, which would also fit its size. */
    private static final int SHORTEST_PICTURE_SIDE = 16;

    private static final int PADDED_TO_BYTES = 8;

    public static EntryHeader of(StillFormat format, Exposure exposure, int flags) {
        return new EntryHeader(format.sizeBytes(), format.storedWidth(), format.storedHeight(), exposure, flags);
    }

    public static EntryHeader parse(byte[] bytes) throws BadInputException {
        if (bytes.length != LENGTH) {
            throw new BadInputException("An entry's header has " + LENGTH + " bytes, not " + bytes.length + ".");
        }
        ByteBuffer in = ByteBuffer.wrap(bytes);
        Exposure exposure =
                new Exposure(in.getChar(8), in.getChar(10), bytes[12] & 0xFF, bytes[13] & 0xFF, bytes[14] & 0xFF);
        return new EntryHeader(
                Integer.toUnsignedLong(in.getInt(0)), in.getChar(4), in.getChar(6), exposure, bytes[15] & 0xFF);
    }

    public byte[] toBytes() {
        return ByteBuffer.allocate(LENGTH)
                .putInt((int) sizeBytes)
                .putShort((short) width)
                .putShort((short) height)
                .putShort((short) exposure.fine())
                .putShort((short) exposure.coarse())
                .put((byte) exposure.gain())
                .put((byte) exposure.clockDivider())
                .put((byte) exposure.averageCode())
                .put((byte) flags)
                .array();
    }

    /** Whether width, height and size agree on a picture. Cameras store sizes that no document lists. */
    public boolean isPicture() {
        long paddingBytes = sizeBytes - (long) width * height;
        return Math.min(width, height) >= SHORTEST_PICTURE_SIDE && paddingBytes >= 0 && paddingBytes < PADDED_TO_BYTES;
    }

    /** The listed format of a picture, if it has one. For whether it is a picture at all, see {@link #isPicture}. */
    public Optional<StillFormat> format() {
        return isPicture() ? StillFormat.storedAs(width, height) : Optional.empty();
    }

    /** How a header marks a memo was never published, so whatever is no picture is taken for one. */
    public EntryKind kind() {
        if (isPicture()) {
            return (flags & FLAG_CONTINUOUS) != 0 ? EntryKind.CLIP_FRAME : EntryKind.PICTURE;
        }
        return sizeBytes >= SHORTEST_MEMO_BYTES ? EntryKind.MEMO : EntryKind.UNKNOWN;
    }

    public boolean flaggedInvalid() {
        return (flags & FLAG_INVALID) != 0;
    }

    /** Whether this is the next frame of the clip that {@code previous} belongs to. */
    public boolean continuesClip(EntryHeader previous) {
        return kind() == EntryKind.CLIP_FRAME
                && previous.kind() == EntryKind.CLIP_FRAME
                && (flags & FLAG_CLIP_START) == 0
                && width == previous.width
                && height == previous.height;
    }
}
