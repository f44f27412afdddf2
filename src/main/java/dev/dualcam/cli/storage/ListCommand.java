package dev.dualcam.cli.storage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.ManifestWriter;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dualcam list}. */
@Command(name = "list", description = "List a camera's pictures, clips and memos.")
public final class ListCommand extends Subcommand {
    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        List<CameraItem> items = camera.run(this, (opened, progress) -> CameraContents.read(opened.storage(), progress))
                .items();
        if (json.wanted()) {
            ObjectNode root = Json.object();
            ArrayNode listed = root.putArray("items");
            items.forEach(item -> listed.add(toJson(item)));
            print(root);
        } else if (items.isEmpty()) {
            print("The camera is empty.");
        } else {
            items.forEach(item -> print(
                    String.format("%7s  %-8s %s", numbers(item), item.kind().id(), describe(item))));
            print(CameraItem.inWords(items));
        }
    }

    private static ObjectNode toJson(CameraItem item) {
        ObjectNode node = Json.object()
                .put("number", item.firstIndex() + 1)
                .put("kind", item.kind().id())
                .put("entries", item.entryCount())
                .put("bytes", item.sizeBytes());
        item.header().format().ifPresent(format -> node.put("format", format.name()));
        if (item.seconds() > 0) {
            node.put("seconds", Math.round(item.seconds() * 1000) / 1000.0);
        }
        return node.set("header", ManifestWriter.header(item.header()));
    }

    private static String numbers(CameraItem item) {
        int first = item.firstIndex() + 1;
        return item.entryCount() == 1 ? Integer.toString(first) : first + "-" + (first + item.entryCount() - 1);
    }

    private static String describe(CameraItem item) {
        List<String> facts = new ArrayList<>();
        EntryHeader header = item.header();
        if (header.isPicture()) {
            facts.add(header.format()
                    .map(format -> format + " " + format.finalWidth() + " x " + format.finalHeight())
                    .orElse(header.width() + " x " + header.height()));
        }
        if (item.kind() == ItemKind.CLIP) {
            facts.add(Quantities.count(item.entryCount(), "frame"));
        }
        if (item.seconds() > 0) {
            facts.add(String.format(Locale.ROOT, "%.1f s", item.seconds()));
        }
        if (item.kind() == ItemKind.UNKNOWN) {
            facts.add(Quantities.bytes(item.sizeBytes()));
        }
        if (item.header().flaggedInvalid()) {
            facts.add("marked invalid");
        }
        return String.join(", ", facts);
    }
}
