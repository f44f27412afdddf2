package dev.dualcam.media;

/** One entry of a camera's memory: its header, and its bytes as the camera sends them. The array is shared. */
public final class Entry {
    private final EntryHeader header;
    private final byte[] bytes;

    public Entry(EntryHeader header, byte[] bytes) {
        if (bytes.length != header.sizeBytes()) {
            throw new IllegalArgumentException(bytes.length + " bytes for a header of " + header.sizeBytes());
        }
        this.header = header;
        this.bytes = bytes;
    }

    public EntryHeader header() {
        return header;
    }

    public byte[] bytes() {
        return bytes;
    }

    /** The pixels of a picture or clip frame. A monochrome sensor is presumed to shuffle its rows like any other. */
    public RawFrame toFrame(boolean monochrome) {
        if (!header.isPicture()) {
            throw new IllegalStateException("not a picture: " + header);
        }
        return WireOrder.unshuffle(bytes, header.width(), header.height(), monochrome);
    }
}
