package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Quantities;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** The bytes of a sound file, read where they are needed and never all at once, and the ways of refusing it. */
public final class SoundInput {
    /** Fills the buffer from a position that has enough bytes after it. */
    @FunctionalInterface
    private interface Source {
        void read(ByteBuffer into, long position) throws IOException;
    }

    private static final int LARGEST_PACKET_BYTES = 1 << 20;

    private final String name;
    private final long size;
    private final Source source;

    private SoundInput(String name, long size, Source source) {
        this.name = name;
        this.size = size;
        this.source = source;
    }

    public static SoundInput of(String name, byte[] content) {
        return new SoundInput(
                name, content.length, (into, position) -> into.put(content, (int) position, into.remaining()));
    }

    public static SoundInput of(String name, FileChannel channel) throws IOException {
        return new SoundInput(name, channel.size(), (into, position) -> {
            while (into.hasRemaining()) {
                if (channel.read(into, position + into.position()) < 0) {
                    throw new BadInputException(name + " changed while it was being read. Try again.");
                }
            }
        });
    }

    /** A part of the file, as far as the file has it. */
    public SoundInput slice(long from, long length) {
        long kept = from < 0 ? 0 : Math.max(0, Math.min(length, size - from));
        return new SoundInput(name, kept, (into, position) -> source.read(into, from + position));
    }

    /** Parts of this file, end to end. */
    public SoundInput joined(List<SoundInput> parts) {
        List<SoundInput> filled = parts.stream().filter(part -> part.size > 0).toList();
        long[] starts = new long[filled.size() + 1];
        for (int i = 0; i < filled.size(); i++) {
            starts[i + 1] = starts[i] + filled.get(i).size;
        }
        return new SoundInput(name, starts[filled.size()], (into, position) -> {
            int found = Arrays.binarySearch(starts, position);
            for (int part = found >= 0 ? found : -found - 2; into.hasRemaining(); part++) {
                into.put(filled.get(part).read(position + into.position() - starts[part], into.remaining()));
            }
        });
    }

    /** Bytes that were taken from this file, and are refused in its name. */
    public SoundInput holding(byte[] content) {
        return of(name, content);
    }

    public long size() {
        return size;
    }

    /** Everything from a position on. */
    public SoundInput from(long position) {
        return slice(position, size);
    }

    /** A part that the file must have whole. */
    public SoundInput require(long from, long length) throws BadInputException {
        if (from < 0 || length < 0 || length > size - from) {
            throw cutShort();
        }
        return slice(from, length);
    }

    /** A header's fields, which must all be there. */
    public ByteBuffer fields(long position, int length) throws IOException {
        ByteBuffer fields = read(position, length);
        if (fields.remaining() < length) {
            throw damaged("one of its headers is incomplete");
        }
        return fields;
    }

    /** All of a packet or a header. */
    public byte[] bytes() throws IOException {
        if (size > LARGEST_PACKET_BYTES) {
            throw damaged("it claims a packet of " + Quantities.bytes(size));
        }
        return read(0, (int) size).array();
    }

    /** These bytes, or fewer where the file ends. */
    public ByteBuffer read(long position, int length) throws IOException {
        long present = position < 0 ? 0 : size - position;
        ByteBuffer bytes = ByteBuffer.allocate((int) Math.max(0, Math.min(length, present)));
        if (bytes.hasRemaining()) {
            source.read(bytes, position);
        }
        return bytes.flip();
    }

    /** The bytes at a position, one character each. */
    public String text(long position, int length) throws IOException {
        return StandardCharsets.ISO_8859_1.decode(read(position, length)).toString();
    }

    public InputStream stream() {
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

    public BadInputException refusal(String predicate) {
        return new BadInputException(name + " " + predicate);
    }

    public BadInputException damaged(String how) {
        return refusal("is damaged: " + how + ". Copy or export it again.");
    }

    /** A library meets bad data, and features that it lacks, with whatever exception they happen to cause. */
    public BadInputException undecodable(String codec, Exception cause) {
        BadInputException refusal =
                new UnsupportedSoundException(name + " holds " + codec + " sound that Dualcam cannot decode.");
        refusal.initCause(cause);
        return refusal;
    }

    public BadInputException soundless(String kind) {
        return refusal("is " + kind + " with no sound in it. Choose another file.");
    }

    public BadInputException unrecognised() {
        return new UnsupportedSoundException(name + " is not a sound file of a kind that Dualcam knows.");
    }

    public BadInputException cutShort() {
        return refusal("is cut short: it ends before its sound does. Copy or export it again.");
    }

    public BadInputException unsupported(String what) {
        return new UnsupportedSoundException(
                name + " is " + what.replaceAll("[^ -~]", "?") + ", which Dualcam cannot read by itself.");
    }
}
