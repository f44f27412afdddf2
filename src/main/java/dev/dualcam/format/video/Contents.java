package dev.dualcam.format.video;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a file of ours holds, found by following its labels, so that it needs no index and may end anywhere. */
record Contents(Container.Header header, List<Chunk> chunks) {
    private static final int HEADER_ROOM_BYTES = 512;
    private static final int MOST_CHUNKS = 4_000_000;
    private static final int LONGEST_CHUNK_BYTES = Container.LONGEST_SIDE * Container.LONGEST_SIDE * 4;
    private static final double SLOWEST_RATE = 1.0 / Container.RATE_SCALE;
    private static final double FASTEST_RATE = 100_000;

    /** Empty if the file is not one that Dualcam wrote. */
    static Optional<Contents> scan(FileChannel channel, Path file) throws IOException {
        ByteBuffer start = read(channel, 0, HEADER_ROOM_BYTES).clear();
        Optional<Container.Header> header = Avi.parse(start);
        if (header.isEmpty()) {
            header = Mp4.parse(start, file);
        }
        if (header.isEmpty() || !isSane(header.get()) || channel.size() > Integer.MAX_VALUE) {
            return Optional.empty();
        }
        return Optional.of(new Contents(header.get(), followLabels(channel, header.get())));
    }

    /** Reads this many bytes, or those that there are. */
    static ByteBuffer read(FileChannel channel, long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        int count = 0;
        while (bytes.hasRemaining() && count >= 0) {
            count = channel.read(bytes, position + bytes.position());
        }
        return bytes.flip();
    }

    private static boolean isSane(Container.Header header) {
        Container container = header.container();
        return Math.min(container.width(), container.height()) > 0
                && Math.max(container.width(), container.height()) <= Container.LONGEST_SIDE
                && header.framesPerSecond() >= SLOWEST_RATE
                && header.framesPerSecond() <= FASTEST_RATE;
    }

    private static List<Chunk> followLabels(FileChannel channel, Container.Header header) throws IOException {
        Map<String, Packet.Kind> kinds = new HashMap<>();
        for (Packet.Kind kind : Packet.Kind.values()) {
            kinds.putIfAbsent(header.container().tag(kind), kind);
        }
        List<Chunk> chunks = new ArrayList<>();
        long size = channel.size();
        long position = header.length();
        while (position + Chunk.LABEL_BYTES <= size && chunks.size() < MOST_CHUNKS) {
            ByteBuffer label =
                    read(channel, position, Chunk.LABEL_BYTES).clear().order(ByteOrder.LITTLE_ENDIAN);
            Packet.Kind kind = kinds.get(Boxes.tagAt(label, 0, 4));
            int length = label.getInt(4);
            if (kind == null || length <= 0 || length > LONGEST_CHUNK_BYTES) {
                break;
            }
            Chunk chunk = new Chunk(kind, position + Chunk.LABEL_BYTES, length);
            if (chunk.end() > size) {
                break;
            }
            chunks.add(chunk);
            position = chunk.end();
        }
        return chunks;
    }
}
