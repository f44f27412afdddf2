package dev.dualcam.format.sound;

import dev.dualcam.common.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;

/** The bytes of a sound file, read where they are needed and never all at once, and the ways of refusing it. */
final class SoundInput {
    /** Fills the buffer from a position that has enough bytes after it. */
    @FunctionalInterface
    private interface Source {
        void read(ByteBuffer into, long position) throws IOException;
    }

    private final String name;
    private final long size;
    private final Source source;

    private SoundInput(String name, long size, Source source) {
        this.name = name;
        this.size = size;
        this.source = source;
    }

    static SoundInput of(String name, byte[] content) {
        return new SoundInput(
                name, content.length, (into, position) -> into.put(content, (int) position, into.remaining()));
    }

    static SoundInput of(String name, FileChannel channel) throws IOException {
        return new SoundInput(name, channel.size(), (into, position) -> {
            while (into.hasRemaining()) {
                if (channel.read(into, position + into.position()) < 0) {
                    throw new BadInputException(name + " changed while it was being read. Try again.");
                }
            }
        });
    }

    /** A part of the file, as far as the file has it. */
    SoundInput slice(long from, long length) {
        long kept = Math.max(0, Math.min(length, size - from));
        return new SoundInput(name, kept, (into, position) -> source.read(into, from + position));
    }

    long size() {
        return size;
    }

    /** These bytes, or fewer where the file ends. */
    ByteBuffer read(long position, int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(length, size - position)));
        if (bytes.hasRemaining()) {
            source.read(bytes, position);
        }
        return bytes.flip();
    }

    /** The bytes at a position, one character each. */
    String text(long position, int length) throws IOException {
        return StandardCharsets.ISO_8859_1.decode(read(position, length)).toString();
    }

    InputStream stream() {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                ByteBuffer bytes = SoundInput.this.read(position, length);
                int count = bytes.remaining();
                bytes.get(into, offset, count);
                position += count;
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }

    BadInputException refusal(String predicate) {
        return new BadInputException(name + " " + predicate);
    }

    BadInputException damaged(String how) {
        return refusal("is damaged: " + how + ". Copy or export it again.");
    }

    /** The decoding libraries meet bad data with whatever exception it happens to cause. */
    BadInputException undecodable(Exception cause) {
        BadInputException refusal = damaged("its sound cannot be decoded");
        refusal.initCause(cause);
        return refusal;
    }

    BadInputException cutShort() {
        return refusal("is cut short: it ends before its sound does. Copy or export it again.");
    }

    BadInputException unsupported(String what) {
        return refusal("is " + what + ", which Dualcam cannot read. Convert it to WAV, AIFF, MP3, Ogg Vorbis or FLAC.");
    }
}
