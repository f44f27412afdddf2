package dev.dualcam.link.pipe;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Threads;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.Arrays;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads on a thread of its own, because opening a named pipe and reading a device can both block for ever. */
final class FilePipe implements BytePipe {
    private static final int CHUNK_BYTES = 64 * 1024;
    private static final int CHUNKS_AHEAD = 16;
    private static final byte[] NOTHING = {};

    private final Path source;
    private final boolean recording;
    private final BlockingQueue<byte[]> chunks = new ArrayBlockingQueue<>(CHUNKS_AHEAD);
    private final Thread reader;
    private volatile @Nullable IOException end;

    private FilePipe(Path source) {
        this.source = source;
        this.recording = Files.isRegularFile(source);
        this.reader = Threads.daemons("reading " + source).newThread(this::pump);
    }

    static BytePipe open(Path source) throws IOException {
        if (Files.readAttributes(source, BasicFileAttributes.class).isDirectory()) {
            throw new BadInputException(source + " is a folder. Give a device, a pipe or a file.");
        }
        FilePipe pipe = new FilePipe(source);
        pipe.reader.start();
        return pipe;
    }

    @Override
    public byte[] read(Duration timeout) throws IOException {
        IOException ended = end;
        if (ended != null && chunks.isEmpty()) {
            throw ended;
        }
        try {
            byte[] chunk = chunks.poll(timeout.toNanos(), TimeUnit.NANOSECONDS);
            return chunk == null ? NOTHING : chunk;
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancelledException();
        }
    }

    @Override
    public boolean isRecording() {
        return recording;
    }

    @Override
    public void close() {
        reader.interrupt();
    }

    private void pump() {
        ByteBuffer buffer = ByteBuffer.allocate(CHUNK_BYTES);
        try (FileChannel channel = FileChannel.open(source)) {
            while (channel.read(buffer.clear()) >= 0) {
                chunks.put(Arrays.copyOf(buffer.array(), buffer.position()));
            }
            end = new EOFException("The video from " + source + " has ended.");
        } catch (IOException failure) {
            end = failure;
        } catch (InterruptedException closed) {
            end = new CancelledException();
        }
        // Wakes a reader that is waiting, so that it finds the end at once.
        chunks.offer(NOTHING);
    }
}
