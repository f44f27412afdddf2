package dev.dualcam.cli.sounds;

import dev.dualcam.cli.base.Converters;
import dev.dualcam.common.BadInputException;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundEdit;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that trim, fade and level a sound. One that is left out changes nothing. */
final class EditOptions {
    @Option(
            names = "--start",
            converter = Converters.Seconds.class,
            paramLabel = "SECONDS",
            description = "Leave out what comes before this.")
    private @Nullable Double start;

    @Option(
            names = "--end",
            converter = Converters.Seconds.class,
            paramLabel = "SECONDS",
            description = "Leave out what comes after this.")
    private @Nullable Double end;

    @Option(
            names = "--fade-in",
            converter = Converters.Seconds.class,
            paramLabel = "SECONDS",
            description = "Rise from silence for this long.")
    private @Nullable Double fadeIn;

    @Option(
            names = "--fade-out",
            converter = Converters.Seconds.class,
            paramLabel = "SECONDS",
            description = "Fall to silence for this long.")
    private @Nullable Double fadeOut;

    @Option(names = "--normalise", negatable = true, description = "Bring the peak to 1 dB below full scale.")
    private @Nullable Boolean normalise;

    @Option(
            names = "--gain",
            converter = Converters.Decibels.class,
            paramLabel = "DB",
            description = "Then make it louder or quieter, from -40 to 40.")
    private @Nullable Double gain;

    BankSound applyTo(BankSound sound) throws BadInputException {
        SoundEdit base = sound.edit();
        SoundEdit edit = new SoundEdit(
                Objects.requireNonNullElse(start, base.startSeconds()),
                Objects.requireNonNullElse(end, base.endSeconds()),
                Objects.requireNonNullElse(fadeIn, base.fadeInSeconds()),
                Objects.requireNonNullElse(fadeOut, base.fadeOutSeconds()),
                Objects.requireNonNullElse(gain, base.gainDecibels()),
                Objects.requireNonNullElse(normalise, base.normalise()));
        edit.check(sound.source(), sound.name());
        return sound.withEdit(edit);
    }
}
