package dev.dualcam.format.video;

import java.util.List;

/** Where a packet's data lies in a file. A label of {@link #LABEL_BYTES} comes before it. */
record Chunk(Packet.Kind kind, long offset, int length) {
    static final int LABEL_BYTES = 8;

    boolean isFrame() {
        return kind != Packet.Kind.SOUND;
    }

    /** Where the next label goes: AVI keeps chunks on even addresses, and MP4 does not mind. */
    long end() {
        return offset + length + length % 2;
    }

    static List<Chunk> frames(List<Chunk> chunks) {
        return chunks.stream().filter(Chunk::isFrame).toList();
    }
}
