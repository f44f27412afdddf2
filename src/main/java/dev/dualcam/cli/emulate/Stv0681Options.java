package dev.dualcam.cli.emulate;

import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.media.Megabits;
import dev.dualcam.service.emulate.Stv0681Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code emulate} that only an STV0681 has. */
final class Stv0681Options {

    @Option(names = "--roll", paramLabel = "DIR", description = "Hold this roll. Default: the sample captures.")
    private @Nullable Path roll;

    @Option(names = "--pictures", paramLabel = "N", description = "Hold N new pictures.")
    private @Nullable Integer pictures;

    @Option(names = "--empty", description = "Hold nothing.")
    private boolean empty;

    @Option(names = "--memory", paramLabel = "MBIT", description = "16 or 64. Default: 64.")
    private int megabits = Megabits.LARGE;

    @Option(names = "--low-resolution", description = "Start in QCIF or QVGA.")
    private boolean lowResolution;

    @Option(names = "--monochrome", description = "Have a monochrome sensor.")
    private boolean monochrome;

    @Option(
            names = "--speed",
            paramLabel = "SPEED",
            description =
                    "real, or unlimited. Default: real on USB; unlimited on serial, where a port sets its own pace.")
    private @Nullable Speed speed;

    @Option(
            names = "--quirk",
            paramLabel = "QUIRK",
            split = ",",
            converter = DashedNames.Quirks.class,
            completionCandidates = DashedNames.Quirks.class,
            description = "Any of ${COMPLETION-CANDIDATES}.")
    private List<Quirk> quirks = new ArrayList<>();

    enum Speed {
        REAL,
        UNLIMITED
    }

    boolean anyGiven() {
        return contentChoices() > 0
                || megabits != Megabits.LARGE
                || lowResolution
                || monochrome
                || speed == Speed.UNLIMITED
                || !quirks.isEmpty();
    }

    Stv0681Setup setup(String model, boolean onUsb, Subcommand command) {
        if (contentChoices() > 1) {
            throw command.wrongCall("Give only one of --roll, --pictures and --empty.");
        }
        if (!Megabits.SIZES.contains(megabits)) {
            throw command.wrongCall("--memory is 16 or 64.");
        }
        if (pictures != null && pictures < 0) {
            throw command.wrongCall("--pictures cannot be negative.");
        }
        if (quirks.contains(Quirk.LEFT_IN_VIDEO) && (!onUsb || roll != null || pictures != null)) {
            throw command.wrongCall(
                    "Video needs USB and erases the camera, so left-in-video cannot go with --serial, --roll or --pictures.");
        }
        OptionalInt count = pictures == null ? OptionalInt.empty() : OptionalInt.of(pictures);
        return new Stv0681Setup(
                model,
                megabits,
                speed == null ? onUsb : speed == Speed.REAL,
                monochrome,
                lowResolution,
                Set.copyOf(quirks),
                Optional.ofNullable(roll),
                empty ? OptionalInt.of(0) : count);
    }

    private int contentChoices() {
        return (roll == null ? 0 : 1) + (pictures == null ? 0 : 1) + (empty ? 1 : 0);
    }
}
