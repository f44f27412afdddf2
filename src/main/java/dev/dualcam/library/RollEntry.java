package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Json;
import dev.dualcam.media.EntryHeader;
import java.util.Optional;

/**
 * One original in a roll.
 *
 * @param number its place in the camera, from 1
 * @param file relative to the roll's folder
 * @param sha256 of the file; empty for a recording, which is listed before it is written
 * @param source absent for a photo or a recording
 * @param files a clip's are on its first frame, as are its edits, its caption and whether it is a favourite
 * @param edits the user's edits by section; never changed in place
 */
public record RollEntry(
        int number,
        ItemKind kind,
        String file,
        String sha256,
        Optional<Source> source,
        DevelopedFiles files,
        ObjectNode edits,
        Marks marks) {
    /** Numbers have four digits. */
    public static final int HIGHEST_NUMBER = 9999;

    static final String RAW_FOLDER = "raw";

    /**
     * What the camera said about an entry.
     *
     * @param guessed whether the header was worked out from the bytes, because the camera's own was lost
     * @param thumbnailSha256 of the camera's thumbnail, if it was saved over serial; else empty
     */
    public record Source(EntryHeader header, boolean guessed, String thumbnailSha256) {
        public static Source of(EntryHeader header) {
            return new Source(header, false, "");
        }
    }

    public static RollEntry raw(int number, Source source, String sha256) {
        return file(number, ItemKind.UNKNOWN, rawFile(number, "bin"), sha256).withSource(source);
    }

    static RollEntry file(int number, ItemKind kind, String file, String sha256) {
        return new RollEntry(
                number, kind, file, sha256, Optional.empty(), DevelopedFiles.NONE, Json.object(), Marks.NONE);
    }

    static String rawFile(int number, String extension) {
        return RAW_FOLDER + "/" + label(number) + "." + extension;
    }

    /** "0007". */
    public static String label(int number) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    public Optional<EntryHeader> header() {
        return source.map(Source::header);
    }

    /** The name of its developed file, or empty. */
    public String developed() {
        return files.name();
    }

    public boolean isDeleted() {
        return marks.deleted().isPresent();
    }

    /** Whether both stand for the same original, whatever has been done to either since. */
    public boolean isSameAs(RollEntry other) {
        return number == other.number && sha256.equals(other.sha256);
    }

    RollEntry withSource(Source known) {
        return new RollEntry(
                number, ItemKind.of(known.header()), file, sha256, Optional.of(known), files, edits, marks);
    }

    public RollEntry withFile(String moved) {
        return new RollEntry(number, kind, moved, sha256, source, files, edits, marks);
    }

    public RollEntry withFiles(DevelopedFiles changed) {
        return new RollEntry(number, kind, file, sha256, source, changed, edits, marks);
    }

    public RollEntry withMarks(Marks changed) {
        return new RollEntry(number, kind, file, sha256, source, files, edits, changed);
    }

    /** Replaces one section of the edits. An empty section is removed. */
    public RollEntry withEdits(String section, JsonNode value) {
        ObjectNode changed = edits.deepCopy();
        if (value.isEmpty()) {
            changed.remove(section);
        } else {
            changed.set(section, value.deepCopy());
        }
        return new RollEntry(number, kind, file, sha256, source, files, changed, marks);
    }

    /** Whether this is the next frame of the clip that {@code previous} belongs to. */
    public boolean continuesClip(RollEntry previous) {
        return number == previous.number + 1
                && marks.deleted().equals(previous.marks.deleted())
                && source.isPresent()
                && previous.source.isPresent()
                && source.get().header().continuesClip(previous.source.get().header());
    }
}
