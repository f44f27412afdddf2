package dev.dualcam.cli.storage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.CameraOptions;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.service.download.Downloader;
import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam download}. */
@Command(name = "download", description = "Save what is new in a camera as a roll, and develop it.")
public final class DownloadCommand extends Subcommand {
    @Mixin
    private RollOptions roll = new RollOptions();

    @Option(names = "--only", paramLabel = "1-5,9", description = "Only these entries, numbered as \"list\" shows.")
    private @Nullable String only;

    @Option(names = "--erase", description = "Then empty the camera, once everything in it is saved and verified.")
    private boolean erase;

    @Option(names = "--read-twice", description = "On serial, save only what two reads agree on. --erase always does.")
    private boolean readTwice;

    @Mixin
    private CameraOptions camera = new CameraOptions();

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        DownloadRequest request = request();
        Downloader downloader = new Downloader(roll.library(settings()));
        DownloadResult result = camera.run(
                this,
                (opened, progress) -> erase
                        ? downloader.downloadAndErase(opened, request, progress)
                        : downloader.download(opened, request, progress));
        result.notices().forEach(this::note);
        if (json.wanted()) {
            print(toJson(result));
        } else {
            summarise(result);
        }
        result.failures().forEach(this::fail);
    }

    private DownloadRequest request() {
        try {
            Optional<Set<Integer>> indexes =
                    only == null ? Optional.empty() : Optional.of(EntryNumbers.toIndexes(only));
            DownloadRequest all =
                    DownloadRequest.everything(roll.output(settings())).withReadTwice(readTwice);
            return indexes.map(all::withOnly).orElse(all);
        } catch (BadInputException wrong) {
            throw wrongCall("--only: " + wrong.getMessage());
        }
    }

    private void summarise(DownloadResult result) {
        String folders =
                result.rolls().stream().map(made -> made.folder().toString()).collect(Collectors.joining(" and "));
        if (!result.saved().isEmpty()) {
            print("Saved " + result.savedInWords() + " in " + folders);
        } else if (result.alreadySaved() == 0 && result.failures().isEmpty()) {
            print("The camera is empty.");
        }
        if (result.alreadySaved() > 0) {
            print((result.saved().isEmpty() ? "Nothing new: " : "")
                    + Quantities.count(result.alreadySaved(), "entry was", "entries were") + " already saved.");
        }
        if (result.erased() > 0) {
            print("Erased the camera.");
        }
    }

    private static ObjectNode toJson(DownloadResult result) {
        ObjectNode root = Json.object();
        ArrayNode rolls = root.putArray("rolls");
        result.rolls().forEach(made -> rolls.add(made.folder().toString()));
        ArrayNode saved = root.putArray("saved");
        result.saved()
                .forEach(entry -> saved.addObject()
                        .put("number", entry.number())
                        .put("kind", entry.kind().id())
                        .put("sha256", entry.sha256()));
        root.put("alreadySaved", result.alreadySaved()).put("erased", result.erased());
        result.notices().forEach(root.putArray("notices")::add);
        result.failures().forEach(root.putArray("failures")::add);
        return root;
    }
}
