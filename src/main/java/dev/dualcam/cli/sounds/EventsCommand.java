package dev.dualcam.cli.sounds;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.media.SoundEvent;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dualcam sounds events}. */
@Command(name = "events", description = "List the 20 events that can have a sound.")
final class EventsCommand extends Subcommand {
    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() {
        ObjectNode report = Json.object();
        ArrayNode events = report.putArray("events");
        for (SoundEvent event : SoundEvent.values()) {
            events.addObject().put("number", event.number()).put("event", event.key());
            if (!json.wanted()) {
                print(String.format(Locale.ROOT, "%2d  %s", event.number(), event.key()));
            }
        }
        if (json.wanted()) {
            print(report);
        }
    }
}
