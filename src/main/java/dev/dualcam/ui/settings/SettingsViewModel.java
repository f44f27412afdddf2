package dev.dualcam.ui.settings;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.common.Fields;
import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.settings.CameraSettings;
import dev.dualcam.service.settings.FileNamePattern;
import dev.dualcam.service.settings.SavingSettings;
import dev.dualcam.service.settings.Settings;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.service.watch.BackgroundSaving;
import dev.dualcam.ui.kit.LiveSettings;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The settings as fields of a form. What is valid takes effect at once; what is not says why, and changes nothing. */
final class SettingsViewModel {
    private static final Texts TEXTS = Texts.of(SettingsViewModel.class);
    private static final int EXAMPLE_NUMBER = 7;

    final StringProperty fileNames = new SimpleStringProperty();
    final StringProperty usbIds = new SimpleStringProperty();
    final ObjectProperty<ImageFormat> format = new SimpleObjectProperty<>();
    final ObjectProperty<Look> look = new SimpleObjectProperty<>();
    final BooleanProperty dark = new SimpleBooleanProperty();
    final BooleanProperty saveOnPlugIn = new SimpleBooleanProperty();
    final BooleanProperty inBackground = new SimpleBooleanProperty();
    final BooleanProperty eraseAfterSaving = new SimpleBooleanProperty();

    private final WindowContext context;
    private final LiveSettings settings;
    private final Supplier<LocalDateTime> clock;
    private final NewestTask switching;

    SettingsViewModel(WindowContext context, Supplier<LocalDateTime> clock) {
        this.context = context;
        this.settings = context.settings();
        this.clock = clock;
        switching = context.tasks().newest();
        reload();
        fileNames.subscribe((before, typed) -> accepted(typed, FileNamePattern::parse)
                .ifPresent(pattern -> changeSaving(saving -> saving.withFileNames(pattern))));
        usbIds.subscribe((before, typed) -> accepted(typed, SettingsViewModel::usbIds)
                .ifPresent(ids -> changeCamera(camera -> camera.withExtraUsbIds(ids))));
        format.subscribe((before, chosen) -> changeSaving(saving -> saving.withFormat(chosen)));
        look.subscribe((before, chosen) -> changeSaving(saving -> saving.withLook(chosen)));
        saveOnPlugIn.subscribe((before, on) -> changeCamera(camera -> camera.withSaveOnPlugIn(on)));
        eraseAfterSaving.subscribe((before, on) -> changeCamera(camera -> camera.withEraseAfterSaving(on)));
        inBackground.subscribe((before, on) -> switchBackground(Optional.of(on)));
        dark.subscribe((before, on) -> settings.update(
                all -> all.with(all.window().withTheme(on ? WindowSettings.Theme.DARK : WindowSettings.Theme.LIGHT))));
    }

    /** Drops whatever was typed and refused, and takes in what other screens have changed. */
    void reload() {
        Settings now = settings.get();
        fileNames.set(now.saving().fileNames().toString());
        usbIds.set(now.camera().extraUsbIds().stream().map(UsbId::toString).collect(Collectors.joining(", ")));
        format.set(now.saving().format());
        look.set(now.saving().look());
        dark.set(now.window().theme() == WindowSettings.Theme.DARK);
        saveOnPlugIn.set(now.camera().saveOnPlugIn());
        eraseAfterSaving.set(now.camera().eraseAfterSaving());
        if (!switching.isBusy()) {
            switchBackground(Optional.empty());
        }
    }

    /** The system keeps this setting, so the switch shows what the system says afterwards. */
    private void switchBackground(Optional<Boolean> wanted) {
        BackgroundSaving background = new BackgroundSaving(settings.folders());
        switching.run(
                progress -> {
                    try {
                        if (wanted.isPresent() && wanted.get() != background.isOn()) {
                            background.setOn(wanted.get());
                        }
                    } catch (IOException failure) {
                        context.notices().failure(failure);
                    }
                    return background.isOn();
                },
                on -> inBackground.set(switching.isBusy() ? inBackground.get() : on));
    }

    ObservableValue<String> libraryFolder() {
        return settings.property().map(now -> context.libraryFolder().toString());
    }

    ObservableValue<String> example() {
        return settings.property()
                .map(Settings::saving)
                .map(saving -> TEXTS.get(
                        "names.example",
                        saving.fileNames().expand(EXAMPLE_NUMBER, clock.get()),
                        saving.format().extension()));
    }

    void chooseLibrary() {
        context.dialogs().chooseFolder(TEXTS.get("library.choose")).ifPresent(folder -> {
            if (Files.isWritable(folder)) {
                changeSaving(saving -> saving.withLibrary(Optional.of(folder.toAbsolutePath())));

            } else {
                context.notices().failure(new AccessDeniedException(folder.toString()));
            }
        });
    }

    static Optional<String> fileNamesProblem(String typed) {
        return problem(typed, FileNamePattern::parse);
    }

    static Optional<String> usbIdsProblem(String typed) {
        return problem(typed, SettingsViewModel::usbIds);
    }

    private static Optional<String> problem(String typed, Fields.Parser<?> parser) {
        try {
            parser.parse(typed);
            return Optional.empty();
        } catch (BadInputException refused) {
            return Optional.of(Failures.describe(refused));
        }
    }

    private static <T> Optional<T> accepted(String typed, Fields.Parser<T> parser) {
        try {
            return Optional.of(parser.parse(typed));
        } catch (BadInputException refused) {
            return Optional.empty();
        }
    }

    private static List<UsbId> usbIds(String typed) throws BadInputException {
        List<UsbId> ids = new ArrayList<>();
        for (String id : CameraSettings.splitUsbIds(typed)) {
            ids.add(wholeId(id));
        }
        return ids;
    }

    /** An id that is half typed could be another device's, which the window would then try to open. */
    private static UsbId wholeId(String typed) throws BadInputException {
        UsbId id = UsbId.parse(typed);
        if (!typed.toLowerCase(Locale.ROOT).replace("0x", "").equals(id.toString())) {
            throw new BadInputException(TEXTS.get("usb.short"));
        }
        return id;
    }

    private void changeSaving(UnaryOperator<SavingSettings> change) {
        settings.update(all -> all.with(change.apply(all.saving())));
    }

    private void changeCamera(UnaryOperator<CameraSettings> change) {
        settings.update(all -> all.with(change.apply(all.camera())));
    }
}
