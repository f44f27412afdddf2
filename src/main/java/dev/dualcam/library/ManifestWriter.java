package dev.dualcam.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Fields;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes roll.json. The format is a promise to users; docs/roll-format.md describes it. */
public final class ManifestWriter {
    static final int VERSION = 1;

    private ManifestWriter() {}

    public static byte[] write(Manifest manifest) {
        ObjectNode root = rollFields(manifest);
        ArrayNode entries = root.putArray("entries");
        manifest.entries().forEach(entry -> entries.add(entry(entry)));
        return Json.bytes(root);
    }

    /** Changes only the fields that differ, so that whatever else was typed into the file stays. */
    static byte[] rewrite(ManifestReader.Reading typed, Manifest changed) {
        Manifest before = typed.manifest();
        ObjectNode root = Fields.merge(typed.json(), rollFields(before), rollFields(changed));
        Map<Integer, RollEntry> known =
                before.entries().stream().collect(Collectors.toMap(RollEntry::number, entry -> entry));
        ArrayNode entries = root.putArray("entries");
        for (RollEntry entry : changed.entries()) {
            RollEntry old = known.get(entry.number());
            JsonNode node = typed.entries().get(entry.number());
            if (old == null || node == null) {
                entries.add(entry(entry));
            } else {
                entries.add(old.equals(entry) ? node : Fields.merge(node, entry(old), entry(entry)));
            }
        }
        entries.addAll(typed.unusableEntries());
        return Json.bytes(root);
    }

    private static ObjectNode rollFields(Manifest manifest) {
        ObjectNode root = Json.object().put("version", VERSION);
        putIfAny(root, "title", manifest.title());
        root.put("date", text(manifest.date()))
                .put("origin", Ids.of(manifest.origin()))
                .put("finished", manifest.finished());
        manifest.deleted().ifPresent(when -> root.put("deleted", text(when)));
        RollCamera camera = manifest.camera();
        ObjectNode details = root.putObject("camera")
                .put("name", camera.name())
                .put("monochrome", camera.monochrome())
                .put("simulated", camera.simulated())
                .putObject("details");
        camera.details().forEach(details::put);
        return root;
    }

    /** A header as roll.json has it, which reports use too. */
    public static ObjectNode header(EntryHeader header) {
        Exposure exposure = header.exposure();
        return Json.object()
                .put("size", header.sizeBytes())
                .put("width", header.width())
                .put("height", header.height())
                .put("fineExposure", exposure.fine())
                .put("coarseExposure", exposure.coarse())
                .put("gain", exposure.gain())
                .put("clockDivider", exposure.clockDivider())
                .put("averagePixel", exposure.averageCode())
                .put("flags", header.flags());
    }

    private static ObjectNode entry(RollEntry entry) {
        ObjectNode node = Json.object()
                .put("number", entry.number())
                .put("kind", entry.kind().id())
                .put("file", entry.file());
        putIfAny(node, "sha256", entry.sha256());
        entry.source().ifPresent(source -> {
            node.set("header", header(source.header()));
            putIfTrue(node, "headerGuessed", source.guessed());
            putIfAny(node, "thumbnailSha256", source.thumbnailSha256());
        });
        putIfAny(node, "developed", entry.developed());
        putIfTrue(node, "sealed", entry.files().sealed());
        putIfAny(node, "madeFrom", entry.files().madeFrom());
        putIfAny(node, "retouch", entry.files().retouch());
        putIfTrue(node, "retouchSetAside", entry.files().retouchSetAside());
        putIfTrue(node, "favourite", entry.marks().favourite());
        putIfAny(node, "caption", entry.marks().caption());
        entry.marks().deleted().ifPresent(when -> node.put("deleted", text(when)));
        if (!entry.edits().isEmpty()) {
            node.set("edits", entry.edits());
        }
        return node;
    }

    private static void putIfAny(ObjectNode node, String field, String value) {
        if (!value.isEmpty()) {
            node.put(field, value);
        }
    }

    private static void putIfTrue(ObjectNode node, String field, boolean value) {
        if (value) {
            node.put(field, true);
        }
    }

    private static String text(LocalDateTime time) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time.withNano(0));
    }
}
