package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Quantities;
import dev.dualcam.media.Picture;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the AVIs and MP4s that Dualcam wrote, finished or not. Safe on any thread. */
public final class VideoReader implements Footage, AutoCloseable {
    private static final int MOST_SOUND_BYTES = 128 << 20;

    private final Path file;
    private final FileChannel channel;
    private final Contents contents;
    private final List<Chunk> frames;
    private @Nullable FrameDecoder decoder;
    private int nextInOrder;

    private VideoReader(Path file, FileChannel channel, Contents contents) {
        this.file = file;
        this.channel = channel;
        this.contents = contents;
        this.frames = Chunk.frames(contents.chunks());
    }

    public static VideoReader open(Path file) throws IOException {
        FileChannel channel = FileChannel.open(file);
        try {
            Contents contents = Contents.scan(channel, file)
                    .orElseThrow(() -> new BadInputException(
                            file + " is not a video that Dualcam made. Open it in another player."));
            if (contents.chunks().stream().noneMatch(Chunk::isFrame)) {
                throw new BadInputException(file + " has no whole frame: it was cut short as it began.");
            }
            return new VideoReader(file, channel, contents);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }

    @Override
    public int frameCount() {
        return frames.size();
    }

    public double framesPerSecond() {
        return contents.header().framesPerSecond();
    }

    @Override
    public synchronized Picture frame(int index) throws IOException {
        int from = index;
        while (from > 0 && from != nextInOrder && frames.get(from).kind() == Packet.Kind.DELTA_FRAME) {
            from--;
        }
        Objects.checkIndex(index, frames.size());
        nextInOrder = 0;
        Picture picture = decode(from);
        while (from < index) {
            picture = decode(++from);
        }
        nextInOrder = index + 1;
        return picture;
    }

    public Optional<Sound> sound() throws IOException {
        int rateHz = contents.header().container().soundRateHz();
        List<Chunk> stretches =
                contents.chunks().stream().filter(chunk -> !chunk.isFrame()).toList();
        long bytes = stretches.stream().mapToLong(Chunk::length).sum();
        if (rateHz <= 0 || bytes == 0) {
            return Optional.empty();
        }
        if (bytes > MOST_SOUND_BYTES) {
            throw new BadInputException(file + " has more than " + Quantities.bytes(MOST_SOUND_BYTES)
                    + " of sound. Open it in another player.");
        }
        ByteBuffer all = ByteBuffer.allocate((int) bytes);
        for (Chunk stretch : stretches) {
            all.put(Contents.read(channel, stretch.offset(), stretch.length()));
        }
        return Optional.of(new Sound(Pcm16.decode(all.array()), rateHz));
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private Picture decode(int index) throws IOException {
        Chunk chunk = frames.get(index);
        ByteBuffer packet =
                ByteBuffer.allocate(chunk.length()).put(Contents.read(channel, chunk.offset(), chunk.length()));
        try {
            if (decoder == null) {
                decoder = contents.header().container().decoder();
            }
            return decoder.decode(packet.array());
        } catch (IOException | RuntimeException damaged) {
            // JCodec reports damage with whatever unchecked exception it runs into.
            decoder = null;
            throw new BadInputException("Frame " + (index + 1) + " of " + file + " is damaged.", damaged);
        }
    }
}
