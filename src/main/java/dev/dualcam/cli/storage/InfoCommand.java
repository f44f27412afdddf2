package dev.dualcam.cli.storage;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.report.CameraJson;
import java.io.IOException;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dualcam info}. */
@Command(name = "info", description = "Show a camera's identity and how full it is.")
public final class InfoCommand extends Subcommand {
    private static final int LABEL_WIDTH = 16;

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    private record Info(CameraIdentity identity, Optional<StorageStatus> status) {}

    @Override
    protected void run() throws IOException {
        Info info = camera.run(this, (opened, progress) -> {
            Optional<Storage> storage = opened.capability(Storage.class);
            return new Info(
                    opened.identity(),
                    storage.isEmpty()
                            ? Optional.empty()
                            : Optional.of(storage.get().status()));
        });
        if (json.wanted()) {
            ObjectNode root = CameraJson.of(info.identity());
            info.status()
                    .ifPresent(status -> root.putObject("storage")
                            .put("entries", status.entryCount())
                            .put("capacity", status.capacity())
                            .put("picturesLeft", status.picturesLeft())
                            .put("format", status.format().name())
                            .put("memoryBytes", status.memoryBytes()));
            print(root);
            return;
        }
        print(info.identity().name() + (info.identity().simulated() ? " (simulated)" : ""));
        row("link", info.identity().link());
        info.identity().details().forEach(this::row);
        info.status().ifPresent(status -> {
            row("holds", Quantities.count(status.entryCount(), "entry", "entries"));
            row("roomFor", Quantities.count(status.picturesLeft(), "more " + status.format() + " picture"));
        });
    }

    private void row(String camelCaseKey, String value) {
        String label = camelCaseKey.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT);
        print("  " + label + " ".repeat(Math.max(1, LABEL_WIDTH - label.length())) + value);
    }
}
