package dev.dualcam.service.watch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.common.Json;
import dev.dualcam.service.download.DownloadResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What became of one camera that was plugged in.
 *
 * @param saved the number of entries that were new
 * @param message for people, in whole sentences
 */
public record SaveReport(String camera, List<String> rolls, int saved, int erased, boolean failed, String message) {
    static SaveReport ofFailure(String camera, String reason) {
        return new SaveReport(camera, List.of(), 0, 0, true, reason);
    }

    static SaveReport of(String camera, DownloadResult result) {
        List<String> rolls =
                result.rolls().stream().map(roll -> roll.folder().toString()).toList();
        List<String> sentences = new ArrayList<>();
        if (!result.saved().isEmpty()) {
            sentences.add("Saved " + result.savedInWords() + " in " + String.join(" and ", rolls) + ".");
        } else if (result.failures().isEmpty()) {
            sentences.add(
                    result.alreadySaved() == 0
                            ? "The camera is empty."
                            : "Everything on the camera was already saved.");
        }
        if (result.erased() > 0) {
            sentences.add("Erased the camera.");
        }
        sentences.addAll(result.failures());
        sentences.addAll(result.notices());
        return new SaveReport(
                camera,
                rolls,
                result.saved().size(),
                result.erased(),
                !result.failures().isEmpty(),
                String.join(" ", sentences));
    }

    /** Empty if the bytes are no whole report. Java may have printed a warning before it. */
    static Optional<SaveReport> parse(byte[] printed) {
        try {
            JsonNode json = Json.parseObject(
                    new String(printed, StandardCharsets.UTF_8).replaceFirst("^[^{]*", ""), "The report");
            List<String> rolls = new ArrayList<>();
            json.path("rolls").forEach(roll -> rolls.add(roll.asText()));
            return Optional.of(new SaveReport(
                    json.path("camera").asText(),
                    rolls,
                    json.path("saved").asInt(),
                    json.path("erased").asInt(),
                    json.path("failed").asBoolean(),
                    json.path("message").asText()));
        } catch (IOException cutShort) {
            return Optional.empty();
        }
    }

    public ObjectNode toJson() {
        ObjectNode json = Json.object().put("camera", camera);
        rolls.forEach(json.putArray("rolls")::add);
        return json.put("saved", saved)
                .put("erased", erased)
                .put("failed", failed)
                .put("message", message);
    }

    boolean hasNews() {
        return failed || saved > 0 || erased > 0;
    }
}
