package dev.dualcam.format.video;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A video file that is being written or repaired. */
final class ContainerFile implements AutoCloseable {
    /** Generous for either container. */
    private static final int INDEX_BYTES_PER_CHUNK = 16;

    private static final int INDEX_FIXED_BYTES = 1024;
    private static final int DISK_BLOCK_BYTES = 32 * 1024;

    private final SeekableByteChannel channel;
    private final Container container;
    private final int headerBytes;
    private final List<Chunk> chunks;
    private int frameCount;

    ContainerFile(SeekableByteChannel channel, Container container, int headerBytes, List<Chunk> chunks) {
        this.channel = channel;
        this.container = container;
        this.headerBytes = headerBytes;
        this.chunks = new ArrayList<>(chunks);
        this.frameCount = Chunk.frames(chunks).size();
    }

    static ContainerFile create(SeekableByteChannel channel, Container container, double framesPerSecond)
            throws IOException {
        byte[] header = container.header(List.of(), framesPerSecond, 0);
        ContainerFile file = new ContainerFile(channel, container, header.length, List.of());
        try {
            file.writeAt(0, ByteBuffer.wrap(header));
        } catch (IOException failure) {
            file.close();
            throw failure;
        }
        return file;
    }

    int frameCount() {
        return frameCount;
    }

    long bytesWhenSealed() {
        return end() + (long) INDEX_BYTES_PER_CHUNK * chunks.size() + INDEX_FIXED_BYTES;
    }

    void append(Packet packet) throws IOException {
        Chunk chunk = new Chunk(
                packet.kind(), end() + Chunk.LABEL_BYTES, packet.data().remaining());
        ByteBuffer label = ByteBuffer.allocate(Chunk.LABEL_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(container.tag(chunk.kind()).getBytes(StandardCharsets.US_ASCII))
                .putInt(chunk.length());
        writeAt(end(), label.flip(), packet.data(), ByteBuffer.allocate(chunk.length() % 2));
        chunks.add(chunk);
        frameCount += chunk.isFrame() ? 1 : 0;
    }

    /** Brings the header up to date, so that a crash leaves the true rate behind. */
    void checkpoint(double framesPerSecond) throws IOException {
        writeAt(0, ByteBuffer.wrap(container.header(chunks, framesPerSecond, 0)));
        flush();
    }

    /** Adds the index. */
    void seal(double framesPerSecond) throws IOException {
        byte[] index = container.index(chunks, framesPerSecond);
        channel.truncate(end());
        writeAt(end(), ByteBuffer.wrap(index));
        flush();
        writeAt(0, ByteBuffer.wrap(container.header(chunks, framesPerSecond, index.length)));
        flush();
    }

    /** Adds the index. On a full disk, the last frames give way to it, one at a time. */
    void sealMakingRoom(double framesPerSecond) throws IOException {
        long endBefore = end();
        while (true) {
            try {
                seal(framesPerSecond);
                return;
            } catch (IOException failure) {
                // Once the index would fit in the space given up, lack of space is not the trouble.
                if (frameCount <= 1 || bytesWhenSealed() + DISK_BLOCK_BYTES <= endBefore) {
                    throw failure;
                }
                frameCount -= chunks.remove(chunks.size() - 1).isFrame() ? 1 : 0;
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private long end() {
        return chunks.isEmpty() ? headerBytes : chunks.get(chunks.size() - 1).end();
    }

    private void writeAt(long position, ByteBuffer... pieces) throws IOException {
        channel.position(position);
        for (ByteBuffer piece : pieces) {
            while (piece.hasRemaining()) {
                channel.write(piece);
            }
        }
    }

    private void flush() throws IOException {
        if (channel instanceof FileChannel file) {
            file.force(false);
        }
    }
}
