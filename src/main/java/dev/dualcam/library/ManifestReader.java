package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.common.UserFiles;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads roll.json, and trusts nothing in it. */
public final class ManifestReader {
    public static final int LIMIT_BYTES = 16 * 1024 * 1024;
    /** The largest camera memory. */
    static final int LARGEST_ENTRY_BYTES = 8 * 1024 * 1024;

    private static final int LONGEST_NAME = 255;
    private static final int SHA256_DIGITS = 64;
    private static final int WORD = 0xFFFF;
    private static final int BYTE = 0xFF;

    private final String name;

    private ManifestReader(String name) {
        this.name = name;
    }

    /** {@code name} says, in messages, where the bytes came from. */
    public static Manifest read(byte[] bytes, String name) throws IOException {
        return new ManifestReader(name).manifest(Json.parseObject(UserFiles.decode(bytes, name), name));
    }

    private Manifest manifest(JsonNode root) throws BadInputException {
        int version = whole(root, "version", 1, Integer.MAX_VALUE);
        if (version > ManifestWriter.VERSION) {
            throw new NewerRollException(name, version);
        }
        if (!root.path("entries").isArray()) {
            throw wrong("entries", "is not a list");
        }
        Map<Integer, RollEntry> entries = new HashMap<>();
        for (JsonNode node : root.path("entries")) {
            RollEntry entry = entry(node);
            if (entries.put(entry.number(), entry) != null) {
                throw wrong("number", "is " + entry.number() + " twice");
            }
        }
        return new Manifest(
                date(root.path("date").asText()),
                choice(root, "origin", Manifest.Origin.class),
                root.path("finished").asBoolean(true),
                camera(root.path("camera")),
                List.copyOf(entries.values()));
    }

    private LocalDateTime date(String text) throws BadInputException {
        try {
            LocalDateTime date = LocalDateTime.parse(text.strip().replace(' ', 'T'));
            if (date.getYear() < 1 || date.getYear() > 9999) {
                throw wrong("date", "has no four-digit year");
            }
            return date;
        } catch (DateTimeParseException unreadable) {
            throw wrong("date", "is not written like 2001-12-24T18:30:00");
        }
    }

    private static RollCamera camera(JsonNode node) {
        Map<String, String> details = new LinkedHashMap<>();
        node.path("details")
                .properties()
                .forEach(fact -> details.put(fact.getKey(), fact.getValue().asText()));
        return new RollCamera(
                node.path("name").asText(RollCamera.UNKNOWN.name()),
                node.path("monochrome").asBoolean(),
                node.path("simulated").asBoolean(),
                details);
    }

    private RollEntry entry(JsonNode node) throws BadInputException {
        int number = whole(node, "number", 1, RollEntry.HIGHEST_NUMBER);
        ItemKind kind = choice(node, "kind", ItemKind.class);
        Optional<RollEntry.Source> source = Optional.empty();
        if (kind != ItemKind.PHOTO && kind != ItemKind.RECORDING) {
            EntryHeader header = header(node.path("header"));
            source = Optional.of(new RollEntry.Source(
                    header,
                    node.path("headerGuessed").asBoolean(),
                    node.path("thumbnailSha256").asText("")));
            kind = ItemKind.of(header);
        }
        String file = node.path("file").asText("");
        String prefix = RollEntry.RAW_FOLDER + "/";
        requirePlainName("file", file.startsWith(prefix) ? file.substring(prefix.length()) : file);
        String developed = node.path("developed").asText("");
        if (!developed.isEmpty()) {
            requirePlainName("developed", developed);
        }
        String sha256 = node.path("sha256").asText("").toLowerCase(Locale.ROOT);
        if (kind != ItemKind.RECORDING && sha256.length() != SHA256_DIGITS) {
            throw wrong("sha256", "of entry " + number + " does not have " + SHA256_DIGITS + " digits");
        }
        ObjectNode edits = node.path("edits") instanceof ObjectNode found ? found : Json.object();
        return new RollEntry(number, kind, file, sha256, source, developed, edits);
    }

    private EntryHeader header(JsonNode node) throws BadInputException {
        Exposure exposure = new Exposure(
                whole(node, "fineExposure", 0, WORD),
                whole(node, "coarseExposure", 0, WORD),
                whole(node, "gain", 0, BYTE),
                whole(node, "clockDivider", 0, BYTE),
                whole(node, "averagePixel", 0, BYTE));
        return new EntryHeader(
                whole(node, "size", 0, LARGEST_ENTRY_BYTES),
                whole(node, "width", 0, WORD),
                whole(node, "height", 0, WORD),
                exposure,
                whole(node, "flags", 0, BYTE));
    }

    /** A name with no folder in it, on any system, so that it cannot lead outside the roll. */
    private void requirePlainName(String field, String text) throws BadInputException {
        boolean plain = !text.isBlank()
                && text.length() <= LONGEST_NAME
                && !text.endsWith(".")
                && !text.endsWith(" ")
                && !text.equalsIgnoreCase(Roll.MANIFEST);
        for (int i = 0; plain && i < text.length(); i++) {
            char letter = text.charAt(i);
            plain = letter >= ' ' && "/\\:*?\"<>|".indexOf(letter) < 0;
        }
        if (!plain) {
            throw wrong(field, "is not the name of a file inside the roll");
        }
    }

    private int whole(JsonNode parent, String field, int least, int most) throws BadInputException {
        JsonNode value = parent.path(field);
        boolean whole = value.canConvertToExactIntegral() && value.canConvertToInt();
        if (!whole || value.intValue() < least || value.intValue() > most) {
            throw wrong(
                    field,
                    value.isMissingNode() ? "is missing" : "is not a whole number from " + least + " to " + most);
        }
        return value.intValue();
    }

    private <E extends Enum<E>> E choice(JsonNode parent, String field, Class<E> type) throws BadInputException {
        return Ids.find(type, parent.path(field).asText().strip())
                .orElseThrow(() -> wrong(field, "is none of " + Ids.all(type)));
    }

    private BadInputException wrong(String field, String fault) {
        return new BadInputException(name + " is damaged: \"" + field + "\" " + fault + ".");
    }
}
