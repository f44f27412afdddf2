package dev.dualcam.cli.sounds;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.Json;
import dev.dualcam.common.Quantities;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.sounds.BankCost;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundBank;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bank's sounds and what they cost, for people or as JSON. */
final class BankReport {
    private BankReport() {}

    static void print(SoundBank bank, Subcommand command, JsonOption json) {
        if (json.wanted()) {
            command.print(toJson(bank));
            return;
        }
        for (SoundEvent event : SoundEvent.values()) {
            command.print(String.format(
                    Locale.ROOT,
                    "%2d  %-17s %9s  %s",
                    event.number(),
                    event.key(),
                    bank.sound(event)
                            .map(sound -> Seconds.text(sound.seconds()))
                            .orElse(""),
                    bank.sound(event).map(BankSound::name).orElse("(buzzer)")));
        }
        command.print("");
        command.print(summary(bank) + ". By the provisional layout:");
        for (int megabits : Megabits.SIZES) {
            command.print("  " + megabits + " Mbit: " + describe(BankCost.of(bank, megabits)));
        }
    }

    static String summary(SoundBank bank) {
        return Quantities.count(bank.sounds().size(), "sound") + ", " + Seconds.text(bank.seconds());
    }

    static ObjectNode toJson(SoundBank bank) {
        ObjectNode report = Json.object();
        ArrayNode sounds = report.putArray("sounds");
        bank.sounds()
                .forEach((event, sound) -> sounds.addObject()
                        .put("event", event.key())
                        .put("name", sound.name())
                        .put("samples", sound.length())
                        .put("seconds", sound.seconds()));
        ArrayNode costs = report.putArray("costs");
        for (int megabits : Megabits.SIZES) {
            BankCost cost = BankCost.of(bank, megabits);
            ObjectNode row = costs.addObject()
                    .put("memoryMbit", megabits)
                    .put("bytes", cost.footprintBytes())
                    .put("fits", cost.fits());
            ObjectNode lost = row.putObject("picturesLost");
            ObjectNode left = row.putObject("picturesLeft");
            for (StillFormat format : StillFormat.values()) {
                lost.put(format.name(), cost.picturesLost(format));
                left.put(format.name(), cost.picturesLeft(format));
            }
        }
        return report;
    }

    private static String describe(BankCost cost) {
        if (!cost.fits()) {
            return "does not fit, by " + Seconds.text(cost.excessSeconds());
        }
        return Stream.of(StillFormat.CIF, StillFormat.QCIF, StillFormat.VGA, StillFormat.QVGA)
                .map(format -> cost.picturesLost(format) + " of " + cost.picturesWithout(format) + " " + format)
                .collect(Collectors.joining(", ", "costs ", " pictures"));
    }
}
