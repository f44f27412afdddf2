package dev.dualcam.service.roll;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.service.settings.FileNamePattern;
import dev.dualcam.service.settings.SavingSettings;
import java.util.Optional;

/**
 * What the developed files of a roll should be.
 *
 * @param look overrules the look of each item's edits
 * @param rollName what a new roll is called; blank to name it for the minute of its making
 */
public record RollOutput(
        OutputOptions options, FileNamePattern names, Optional<Look> look, boolean fast, String rollName) {
    public static final RollOutput DEFAULT =
            new RollOutput(OutputOptions.DEFAULT, FileNamePattern.DEFAULT, Optional.empty(), false, "");

    /** The user's defaults, for a new roll. */
    public static RollOutput of(SavingSettings saving) {
        return new RollOutput(
                OutputOptions.DEFAULT.withFormat(saving.format()),
                saving.fileNames(),
                Optional.of(saving.look()),
                false,
                "");
    }

    public RollOutput withOptions(OutputOptions changed) {
        return new RollOutput(changed, names, look, fast, rollName);
    }

    public RollOutput withLook(Optional<Look> changed) {
        return new RollOutput(options, names, changed, fast, rollName);
    }

    public RollOutput withFast(boolean changed) {
        return new RollOutput(options, names, look, changed, rollName);
    }

    public RollOutput withRollName(String changed) {
        return new RollOutput(options, names, look, fast, changed);
    }

    /** The usual names, in the format that a roll's other pictures have. */
    static RollOutput like(Roll roll) {
        return roll.items().stream()
                .flatMap(item -> ImageFormat.ofFileName(item.first().developed()).stream())
                .findFirst()
                .map(format -> DEFAULT.withOptions(DEFAULT.options.withFormat(format)))
                .orElse(DEFAULT);
    }

    DevelopSettings settingsFor(Item item) {
        return overrule(RollDeveloper.settings(item));
    }

    DevelopSettings overrule(DevelopSettings edited) {
        DevelopSettings looked = look.map(edited::withLook).orElse(edited);
        return fast ? looked.withFast(true) : looked;
    }

    /** Empty for an item that has no developed file. */
    public Optional<String> fileName(Roll roll, Item item) {
        String base = names.expand(item.number(), roll.date()) + item.kind().suffix();
        return switch (item.kind()) {
            case PICTURE -> Optional.of(base + "." + options.format().extension());
            case PHOTO -> Optional.of(base + "." + formatFor(item).extension());
            case CLIP -> Optional.of(base + ".avi");
            case MEMO -> Optional.of(base + ".wav");
            case UNKNOWN, RECORDING -> Optional.empty();
        };
    }

    /** A photo has no mosaic to put in a DNG. */
    ImageFormat formatFor(Item item) {
        return item.kind() == ItemKind.PHOTO && options.format() == ImageFormat.DNG
                ? ImageFormat.TIFF
                : options.format();
    }
}
