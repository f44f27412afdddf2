package dev.dualcam.cli.storage;

import dev.dualcam.cli.base.UserSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.Library;
import dev.dualcam.library.RollNames;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.service.settings.SavingSettings;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Where a new roll goes, what it is called, and what its developed files are. Each default is the user's setting. */
final class RollOptions {
    @Option(
            names = "--to",
            paramLabel = "LIBRARY",
            description = "The folder of rolls. Default: Dualcam in your pictures folder.")
    private @Nullable Path library;

    @Option(names = "--format", paramLabel = "F", description = "jpeg (default), png, tiff or dng.")
    private @Nullable ImageFormat format;

    @Option(names = "--look", paramLabel = "L", description = "natural (default), vivid, period, mono or none.")
    private @Nullable Look look;

    @Option(
            names = "--name",
            paramLabel = "NAME",
            converter = RollName.class,
            description = "What to call the new roll. Default: the date and time.")
    private String name = "";

    /** Refuses a name while the call is parsed, before the camera is opened. */
    static final class RollName implements ITypeConverter<String> {
        @Override
        public String convert(String typed) {
            RollNames.problem(typed).ifPresent(problem -> {
                throw new TypeConversionException(problem);
            });
            return typed;
        }
    }

    Library library(UserSettings settings) {
        return settings.library(library);
    }

    RollOutput output(UserSettings settings) {
        SavingSettings saving = settings.get().saving();
        return RollOutput.of(saving.withFormat(format == null ? saving.format() : format)
                        .withLook(look == null ? saving.look() : look))
                .withRollName(name);
    }
}
