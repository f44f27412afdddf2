package dev.dualcam.cli.live;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.common.BadInputException;
import dev.dualcam.service.live.ControlSetting;
import dev.dualcam.service.live.LiveOffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a live mode and set its controls. */
final class FeedOptions {
    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "The camera's live mode, such as preview, cif or qcif. A wrong one lists those that it has.")
    private @Nullable String mode;

    @Option(
            names = "--set",
            paramLabel = "CONTROL=VALUE",
            description = "Set a control, such as exposure-mode=manual. Repeat it for more; they apply in order.")
    private List<String> settings = new ArrayList<>();

    /** The mode that was asked for by name, if one was. */
    Optional<LiveMode> namedMode(LiveOffer offer) throws BadInputException {
        if (mode == null) {
            return Optional.empty();
        }
        String known = offer.modes().stream().map(LiveMode::id).collect(Collectors.joining(", "));
        return Optional.of(offer.named(mode)
                .orElseThrow(() ->
                        new BadInputException("This camera has no mode \"" + mode + "\". It has: " + known + ".")));
    }

    List<ControlSetting> settings(Subcommand command) {
        List<ControlSetting> parsed = new ArrayList<>();
        for (String setting : settings) {
            try {
                parsed.add(ControlSetting.parse(setting));
            } catch (BadInputException wrong) {
                throw command.wrongCall("--set: " + wrong.getMessage());
            }
        }
        return parsed;
    }
}
