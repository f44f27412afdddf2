package dev.dualcam.format.video;

import dev.dualcam.common.FileNames;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;

/** Names and opens the files of one recording. */
final class Parts {
    /** Opens a file for writing. Tests put a small disk behind this. */
    @FunctionalInterface
    interface Opener {
        SeekableByteChannel open(Path file, OpenOption... options) throws IOException;
    }

    private final Path first;
    private final long limitBytes;
    private final Opener opener;
    private final List<Path> opened = new ArrayList<>();

    Parts(Path first) {
        this(first, VideoWriter.LARGEST_FILE_BYTES, FileChannel::open);
    }

    Parts(Path first, long limitBytes, Opener opener) {
        this.first = first;
        this.limitBytes = limitBytes;
        this.opener = opener;
    }

    /** The name of part 1, 2, 3... of the recording that starts in {@code first}. */
    static Path name(Path first, int number) {
        return number == 1 ? first : FileNames.withSuffix(first, "-" + number);
    }

    long limitBytes() {
        return limitBytes;
    }

    List<Path> opened() {
        return List.copyOf(opened);
    }

    /** The file being written. */
    Path current() {
        return opened.isEmpty() ? first : opened.get(opened.size() - 1);
    }

    /** Only the name that the user gave may replace a file; later parts step over names that are taken. */
    SeekableByteChannel openNext() throws IOException {
        int number = opened.size() + 1;
        while (number > 1 && Files.exists(name(first, number), LinkOption.NOFOLLOW_LINKS)) {
            number++;
        }
        Path file = name(first, number);
        SeekableByteChannel channel = opener.open(
                file, StandardOpenOption.CREATE, StandardOpenOption.TRUNCATE_EXISTING, StandardOpenOption.WRITE);
        opened.add(file);
        return channel;
    }
}
