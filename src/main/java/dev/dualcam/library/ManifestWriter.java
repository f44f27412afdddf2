package dev.dualcam.library;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Ids;
import dev.dualcam.common.Json;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.time.format.DateTimeFormatter;

/** Writes roll.json. The format is a promise to users; docs/roll-format.md describes it. */
public final class ManifestWriter {
    static final int VERSION = 1;

    private ManifestWriter() {}

    public static byte[] write(Manifest manifest) {
        ObjectNode root = Json.object()
                .put("version", VERSION)
                .put(
                        "date",
                        DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                                manifest.date().withNano(0)))
                .put("origin", Ids.of(manifest.origin()))
                .put("finished", manifest.finished());
        RollCamera camera = manifest.camera();
        ObjectNode details = root.putObject("camera")
                .put("name", camera.name())
                .put("monochrome", camera.monochrome())
                .put("simulated", camera.simulated())
                .putObject("details");
        camera.details().forEach(details::put);
        ArrayNode entries = root.putArray("entries");
        manifest.entries().forEach(entry -> entries.add(entry(entry)));
        return Json.bytes(root);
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
            if (source.guessed()) {
                node.put("headerGuessed", true);
            }
            putIfAny(node, "thumbnailSha256", source.thumbnailSha256());
        });
        putIfAny(node, "developed", entry.developed());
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
}
