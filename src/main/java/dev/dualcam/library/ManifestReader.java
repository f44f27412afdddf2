package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Json;
import dev.dualcam.common.TypedDates;
import dev.dualcam.common.UserFiles;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads roll.json, and trusts nothing in it. A field that cannot be used is reported, and costs nothing else. */
final class ManifestReader {
    static final int LIMIT_BYTES = 16 * 1024 * 1024;
    /** Each is half as much again as the fullest roll has. An empty group takes three bytes, and a hundred in memory. */
    private static final int MOST_GROUPS = 9 * RollEntry.HIGHEST_NUMBER;

    private static final int MOST_VALUES = 75 * RollEntry.HIGHEST_NUMBER;
    private static final int MOST_PROBLEMS = 100;

    /**
     * A manifest, and what is needed to write it again without losing anything that was typed.
     *
     * @param entries each entry's object, by its number
     * @param unusableEntries whatever else the list holds
     */
    record Reading(
            Manifest manifest,
            List<String> problems,
            ObjectNode json,
            Map<Integer, JsonNode> entries,
            List<JsonNode> unusableEntries) {}

    private ManifestReader() {}

    /** {@code file} is where the bytes came from. Its neighbours stand in for fields that cannot be used. */
    static Reading read(byte[] bytes, Path file) throws IOException {
        List<String> problems = new ArrayList<>();
        return read(Json.parseObject(text(bytes, file, problems), file.toString()), file, problems);
    }

    /** What is left of a file that {@link #read} refuses. Throws if that is not even a list of entries. */
    static Manifest readDamaged(byte[] bytes, Path file) throws IOException {
        List<String> problems = new ArrayList<>();
        return read(DamagedJson.read(text(bytes, file, problems)), file, problems)
                .manifest();
    }

    /** An old Notepad saves a typed accent in the Windows code page, which must not cost the whole roll. */
    private static String text(byte[] bytes, Path file, List<String> problems) throws RefusedRollException {
        requireFewValues(bytes, file);
        try {
            return UserFiles.decode(bytes, file.toString());
        } catch (BadInputException notUnicode) {
            problems.add(file + " is not UTF-8 text, so it is read as Western European. Check its accents.");
            StringBuilder text = new StringBuilder();
            // Line by line, so that the lines that are UTF-8 keep their letters.
            new String(bytes, StandardCharsets.ISO_8859_1).lines().forEach(line -> {
                byte[] raw = line.getBytes(StandardCharsets.ISO_8859_1);
                String unicode = new String(raw, StandardCharsets.UTF_8);
                text.append(unicode.contains("\uFFFD") ? new String(raw, Charset.forName("windows-1252")) : unicode);
                text.append('\n');
            });
            return text.toString().replace("\uFEFF", "");
        }
    }

    /** Counts the punctuation outside quotes, so that it takes no memory, and holds for a damaged file too. */
    private static void requireFewValues(byte[] bytes, Path file) throws RefusedRollException {
        int groups = 0;
        int values = 0;
        boolean quoted = false;
        for (int at = 0; at < bytes.length; at++) {
            switch (bytes[at]) {
                case '\\' -> at++;
                case '"' -> quoted = !quoted;
                case '\n' -> quoted = false;
                case '{', '[' -> groups += quoted ? 0 : 1;
                case ',' -> values += quoted ? 0 : 1;
                default -> {}
            }
        }
        if (groups > MOST_GROUPS || values > MOST_VALUES) {
            throw new RefusedRollException(file + " holds more than any roll can, so it is not read. Restore it from a"
                    + " backup, or delete it to have the roll rebuilt.");
        }
    }

    private static Reading read(ObjectNode json, Path file, List<String> problems) throws IOException {
        String name = file.toString();
        Path folder = file.toAbsolutePath().normalize().resolveSibling("");
        Fields root = Fields.of(json, name, problem -> {
            if (problems.size() < MOST_PROBLEMS) {
                problems.add(problem);
            }
        });
        double version = root.number("version", 1, Double.POSITIVE_INFINITY, ManifestWriter.VERSION);
        if (version > ManifestWriter.VERSION) {
            throw new RefusedRollException(name + " has format version " + (long) Math.ceil(version)
                    + ", from a newer Dualcam. Update Dualcam to open it.");
        }
        if (!json.path("entries").isArray()) {
            throw new BadInputException(name + " is damaged: \"entries\" is not a list.");
        }

        Map<Integer, JsonNode> nodes = new HashMap<>();
        List<RollEntry> entries = new EntryReader(folder).read(root.sections("entries"), nodes);
        List<JsonNode> unusable = new ArrayList<>();
        if (entries.size() < json.path("entries").size()) {
            Set<JsonNode> used = Collections.newSetFromMap(new IdentityHashMap<>());
            used.addAll(nodes.values());
            json.path("entries").forEach(unusable::add);
            unusable.removeIf(used::contains);
        }
        Optional<LocalDateTime> date = date(root, "date");
        Manifest manifest = new Manifest(
                date.isPresent() ? date.get() : Salvage.dateOf(folder),
                root.choice("origin", Manifest.Origin.DOWNLOAD, Map.of("recovered", Manifest.Origin.RECOVERY)),
                root.flag("finished", true),
                camera(root.section("camera")),
                entries,
                root.parsed("title", "", typed -> typed.isBlank() ? "" : RollNames.title(typed)),
                date(root, "deleted"));
        return new Reading(manifest, problems, json, nodes, unusable);
    }

    static Optional<LocalDateTime> date(Fields fields, String name) {
        return fields.parsed(
                name,
                Optional.empty(),
                text -> Optional.of(TypedDates.parse(text)
                        .orElseThrow(() -> new BadInputException("Write it like 2001-12-24 or 2001-12-24 18:30."))));
    }

    private static RollCamera camera(Fields camera) {
        Fields facts = camera.section("details");
        Map<String, String> details = new LinkedHashMap<>();
        facts.json().fieldNames().forEachRemaining(name -> details.put(name, facts.text(name, "")));
        return new RollCamera(
                camera.text("name", RollCamera.UNKNOWN.name()),
                camera.flag("monochrome", false),
                camera.flag("simulated", false),
                details);
    }
}
