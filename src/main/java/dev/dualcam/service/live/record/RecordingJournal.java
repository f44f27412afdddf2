package dev.dualcam.service.live.record;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Json;
import dev.dualcam.common.PatientFiles;
import dev.dualcam.format.video.VideoRepair;
import dev.dualcam.service.settings.AppFolders;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers which recordings are under way, so that the next start can repair those that a crash cut short. Each has
 * a note in one folder, which its process keeps locked; the system drops that lock however the process ends.
 */
public final class RecordingJournal {
    private static final String SUFFIX = ".recording.json";
    private static final int VERSION = 1;
    private static final int LONGEST_NOTE_BYTES = 64 * 1024;
    private static final Logger LOG = LoggerFactory.getLogger(RecordingJournal.class);

    /** POSIX drops a process's lock when it closes any channel to the file, so our own notes are never opened. */
    private static final Set<String> OUR_NOTES = ConcurrentHashMap.newKeySet();

    private final Path folder;

    public RecordingJournal(AppFolders folders) {
        this.folder = folders.logFolder().resolveSibling("recordings");
    }

    /** Repairs what was cut short, and tells {@code notices} of each file in a line for the user. */
    public void repairAll(Consumer<String> notices) {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
            for (Path note : notes) {
                try {
                    if (!OUR_NOTES.contains(String.valueOf(note.getFileName())) && settle(note, notices)) {
                        PatientFiles.delete(note);
                    }
                } catch (IOException failure) {
                    notices.accept(
                            "A recording that was cut short could not be repaired yet. " + Failures.describe(failure));
                }
            }
        } catch (IOException unreadable) {
            LOG.warn("Cannot look for recordings to repair", unreadable);
        }
    }

    /** A recording is worth more than its note, so it goes ahead even if none can be written. */
    Note note(Path recording) {
        Note note = new Note(folder.resolve(UUID.randomUUID() + SUFFIX));
        try {
            Files.createDirectories(folder);
            note.write(Json.bytes(Json.object()
                    .put("version", VERSION)
                    .put("file", recording.toAbsolutePath().toUri().toString())));
        } catch (IOException failure) {
            LOG.warn("Cannot note the recording {}", recording, failure);
        }
        return note;
    }

    /** Returns whether the note has served its purpose. */
    private static boolean settle(Path note, Consumer<String> notices) throws IOException {
        try (FileChannel channel = FileChannel.open(note, StandardOpenOption.READ, StandardOpenOption.WRITE);
                FileLock lock = channel.tryLock()) {
            if (lock == null) {
                return false;
            }
            byte[] text = Channels.newInputStream(channel).readNBytes(LONGEST_NOTE_BYTES);
            ObjectNode json = Json.parseObject(new String(text, StandardCharsets.UTF_8), note.toString());
            if (json.path("version").asInt() > VERSION) {
                notices.accept(note + " is from a newer Dualcam. Start that one to repair its recording.");
                return false;
            }
            VideoRepair.repair(Path.of(URI.create(json.path("file").asText())))
                    .forEach(file -> notices.accept("Repaired " + file + ", a recording that was cut short."));
        } catch (BadInputException | IllegalArgumentException | FileSystemNotFoundException damaged) {
            LOG.info("Dropping the damaged note {}: {}", note, damaged.getMessage());
        }
        return true;
    }

    /** The note of one recording. Closed without {@link #markComplete}, it stays for the next start. */
    static final class Note implements AutoCloseable {
        private final Path file;
        private @Nullable FileChannel channel;
        private boolean complete;

        private Note(Path file) {
            this.file = file;
            OUR_NOTES.add(String.valueOf(file.getFileName()));
        }

        void markComplete() {
            complete = true;
        }

        @Override
        public void close() throws IOException {
            try {
                if (channel != null) {
                    channel.close();
                    if (complete) {
                        PatientFiles.delete(file);
                    }
                }
            } finally {
                OUR_NOTES.remove(String.valueOf(file.getFileName()));
            }
        }

        private void write(byte[] content) throws IOException {
            channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            channel.lock();
            channel.write(ByteBuffer.wrap(content));
            channel.force(true);
        }
    }
}
