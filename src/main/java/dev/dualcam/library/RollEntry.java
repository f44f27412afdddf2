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
 * @param developed the name of its developed file, or empty; a clip's is on its first frame, as are its edits
 * @param edits the user's edits by section; never changed in place
 */
public record RollEntry(
        int number,
        ItemKind kind,
        String file,
        String sha256,
        Optional<Source> source,
        String developed,
        ObjectNode edits) {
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
        String file = RAW_FOLDER + "/" + label(number) + ".bin";
        return new RollEntry(
                number, ItemKind.of(source.header()), file, sha256, Optional.of(source), "", Json.object());
    }

    static RollEntry file(int number, ItemKind kind, String file, String sha256) {
        return new RollEntry(number, kind, file, sha256, Optional.empty(), "", Json.object());
    }

    /** "0007". */
    public static String label(int number) {
        String digits = Integer.toString(number);
        return "0".repeat(Math.max(0, 4 - digits.length())) + digits;
    }

    public Optional<EntryHeader> header() {
        return source.map(Source::header);
    }

    RollEntry withSource(Source known) {
        return new RollEntry(number, ItemKind.of(known.header()), file, sha256, Optional.of(known), developed, edits);
    }

    RollEntry withDeveloped(String name) {
        return new RollEntry(number, kind, file, sha256, source, name, edits);
    }

    RollEntry withEdits(String section, JsonNode value) {
        ObjectNode changed = edits.deepCopy();
        if (value.isEmpty()) {
            changed.remove(section);
        } else {
            changed.set(section, value.deepCopy());
        }
        return new RollEntry(number, kind, file, sha256, source, developed, changed);
    }

    /** Whether this is the next frame of the clip that {@code previous} belongs to. */
    public boolean continuesClip(RollEntry previous) {
        return number == previous.number + 1
                && source.isPresent()
                && previous.source.isPresent()
                && source.get().header().continuesClip(previous.source.get().header());
    }
}
