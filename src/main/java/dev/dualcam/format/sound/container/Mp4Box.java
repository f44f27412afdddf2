package dev.dualcam.format.sound.container;

import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** One box of an MP4 or QuickTime file (ISO 14496-12). {@code start} is where its header lies in its parent. */
record Mp4Box(String type, long start, SoundInput content) {
    /** A full box starts with a version and flags. */
    static final int VERSION_BYTES = 4;

    private static final int HEADER_BYTES = 8;
    private static final int TO_THE_END = 0;
    private static final int LONG_SIZE = 1;

    /** The boxes that lie end to end in a file or a box. One that is cut short has what is left of it. */
    static List<Mp4Box> within(SoundInput parent) throws IOException {
        List<Mp4Box> boxes = new ArrayList<>();
        long position = 0;
        while (position + HEADER_BYTES <= parent.size() && boxes.size() < Track.MOST_PACKETS) {
            ByteBuffer header = parent.read(position, HEADER_BYTES + Long.BYTES);
            long size = Integer.toUnsignedLong(header.getInt());
            String type = StandardCharsets.ISO_8859_1
                    .decode(header.slice(Integer.BYTES, 4))
                    .toString();
            int headerBytes = HEADER_BYTES;
            if (size == LONG_SIZE && header.limit() == HEADER_BYTES + Long.BYTES) {
                size = header.getLong(HEADER_BYTES);
                headerBytes += Long.BYTES;
            }
            long left = parent.size() - position;
            size = size == TO_THE_END ? left : Math.min(size, left);
            if (size < headerBytes) {
                break;
            }
            boxes.add(new Mp4Box(type, position, parent.slice(position + headerBytes, size - headerBytes)));
            position += size;
        }
        return boxes;
    }

    static List<Mp4Box> within(SoundInput parent, String type) throws IOException {
        return within(parent).stream().filter(box -> box.type.equals(type)).toList();
    }

    /** The content of the first box down a path of types. */
    static Optional<SoundInput> find(SoundInput parent, String... path) throws IOException {
        SoundInput content = parent;
        for (String type : path) {
            List<Mp4Box> found = within(content, type);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            content = found.get(0).content();
        }
        return Optional.of(content);
    }

    static SoundInput require(SoundInput parent, String... path) throws IOException {
        return find(parent, path).orElseThrow(() -> parent.damaged("it has no " + path[path.length - 1] + " box"));
    }

    /** Reads a box's numbers in turn. Running out of them throws {@link EOFException}. */
    static DataInputStream numbers(SoundInput content) {
        int buffered = (int) Math.max(1, Math.min(8192, content.size()));
        return new DataInputStream(new BufferedInputStream(content.stream(), buffered));
    }

    /** The field that follows two times in a movie, track or media header. */
    static long afterTimes(SoundInput header) throws IOException {
        int timeBytes = header.fields(0, 1).get() == 1 ? Long.BYTES : Integer.BYTES;
        return Integer.toUnsignedLong(
                header.fields(VERSION_BYTES + 2L * timeBytes, Integer.BYTES).getInt());
    }
}
