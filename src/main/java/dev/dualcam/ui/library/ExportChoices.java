package dev.dualcam.ui.library;

import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.service.export.ExportOptions;
import dev.dualcam.service.export.ExportSize;
import dev.dualcam.service.export.Exporter;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What the user has chosen for exporting, and the size that it gives. It lasts for as long as the window does. */
final class ExportChoices {
    private static final Texts TEXTS = Texts.of(ExportChoices.class);
    private static final int KILOBYTE = 1000;

    /** Measuring reads an item, and a roll seldom has more shapes than its first few show. */
    private static final int MOST_MEASURED = 24;

    private static final int MOST_SIZES_SHOWN = 3;

    /** The lines of the list of sizes. */
    enum Preset {
        AS_TAKEN,
        TWICE,
        FOUR_TIMES,
        WIDE_1080,
        CUSTOM
    }

    private record Measured(ItemKind kind, ExportSize.Pixels size) {}

    final ObjectProperty<ImageFormat> format;
    final ObjectProperty<ExportOptions.ClipFormat> clips = new SimpleObjectProperty<>(ExportOptions.ClipFormat.VIDEO);
    final ObjectProperty<Preset> preset = new SimpleObjectProperty<>(Preset.AS_TAKEN);
    final ObjectProperty<ExportSize.Measure> side = new SimpleObjectProperty<>(ExportSize.Measure.LONGEST_SIDE);
    final StringProperty pixels = new SimpleStringProperty("1080");
    final BooleanProperty sharp = new SimpleBooleanProperty();
    final ObjectProperty<Integer> limitKilobytes = new SimpleObjectProperty<>(0);
    final IntegerProperty quality = new SimpleIntegerProperty(OutputOptions.DEFAULT.quality());

    private final ObjectProperty<List<Measured>> measured = new SimpleObjectProperty<>(List.of());
    private final StringBinding result;
    private final WindowContext context;
    private final NewestTask measuring;

    ExportChoices(WindowContext context) {
        this.context = context;
        format = new SimpleObjectProperty<>(context.settings().get().saving().format());
        measuring = context.tasks().newest();
        result = Bindings.createStringBinding(this::describeResult, measured, format, clips, preset, side, pixels);
    }

    /** What is wrong with a typed number of pixels, if anything. */
    static Optional<String> pixelsProblem(String typed) {
        return parse(typed).isPresent()
                ? Optional.empty()
                : Optional.of(TEXTS.get("export.pixels.problem", ExportSize.FEWEST_PIXELS, ExportSize.MOST_PIXELS));
    }

    /** Finds the sizes of the items, for {@link #result}. */
    void measure(List<LibraryItem> items) {
        measured.set(List.of());
        measuring.cancel();
        measuring.run(progress -> sizesOf(items), measured::set);
    }

    /** A line for each size among the items, such as "1080 × 884, from 352 × 288". */
    ObservableValue<String> result() {
        return result;
    }

    ExportOptions options() {
        int limitBytes = format.get() == ImageFormat.JPEG ? limitKilobytes.get() * KILOBYTE : 0;
        return new ExportOptions(
                OutputOptions.DEFAULT
                        .withFormat(format.get())
                        .withQuality(quality.get())
                        .withTargetBytes(limitBytes),
                clips.get(),
                size().orElse(ExportSize.AS_TAKEN),
                context.settings().get().saving().fileNames());
    }

    private Optional<ExportSize> size() {
        return switch (preset.get()) {
            case AS_TAKEN -> Optional.of(ExportSize.AS_TAKEN);
            case TWICE -> Optional.of(new ExportSize(ExportSize.Measure.TIMES, 2, sharp.get()));
            case FOUR_TIMES -> Optional.of(new ExportSize(ExportSize.Measure.TIMES, 4, sharp.get()));
            case WIDE_1080 -> Optional.of(new ExportSize(ExportSize.Measure.WIDTH, 1080, sharp.get()));
            case CUSTOM -> parse(pixels.get()).map(amount -> new ExportSize(side.get(), amount, sharp.get()));
        };
    }

    private String describeResult() {
        ExportOptions chosen = options();
        List<String> lines = measured.get().stream()
                .filter(each -> size().isPresent() && chosen.resizes(each.kind()))
                .map(each -> describe(each.size(), chosen.size().of(each.size())))
                .distinct()
                .toList();
        if (lines.isEmpty() && format.get() == ImageFormat.DNG) {
            return TEXTS.get("export.result.dng");
        }
        String shown = lines.stream().limit(MOST_SIZES_SHOWN).collect(Collectors.joining("\n"));
        return lines.size() > MOST_SIZES_SHOWN ? TEXTS.get("export.result.more", shown) : shown;
    }

    private static String describe(ExportSize.Pixels from, ExportSize.Pixels to) {
        return TEXTS.get(
                from.equals(to) ? "export.result.same" : "export.result",
                to.width(),
                to.height(),
                from.width(),
                from.height());
    }

    /** Takes "1080", "1,080" and "1080 px". */
    private static Optional<Integer> parse(String typed) {
        return Optional.of(typed.strip().replaceAll("(?i)\\s*(px|pixels)$|(?<=^\\d)[,. ](?=\\d{3})", ""))
                .filter(digits -> digits.matches("\\d{1,6}"))
                .map(Integer::parseInt)
                .filter(amount -> amount >= ExportSize.FEWEST_PIXELS && amount <= ExportSize.MOST_PIXELS);
    }

    private static List<Measured> sizesOf(List<LibraryItem> items) {
        Stream<LibraryItem> stills = items.stream().filter(item -> item.kind().isStill());
        Stream<LibraryItem> clips = items.stream().filter(item -> ExportOptions.isMoving(item.kind()));
        return Stream.concat(stills.limit(MOST_MEASURED), clips.limit(MOST_SIZES_SHOWN))
                .flatMap(ExportChoices::sizeOf)
                .toList();
    }

    private static Stream<Measured> sizeOf(LibraryItem item) {
        try {
            return Stream.of(new Measured(item.kind(), Exporter.sizeOf(item.source())));
        } catch (IOException unreadable) {
            // The export will name it, with the reason.
            return Stream.empty();
        }
    }
}
