package dev.dualcam.ui.eeprom;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Json;
import dev.dualcam.format.eeprom.EepromField;
import dev.dualcam.format.eeprom.EepromFiles;
import dev.dualcam.format.eeprom.EepromImage;
import dev.dualcam.format.eeprom.EepromJson;
import dev.dualcam.format.eeprom.EepromSettings;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.sounds.EepromIds;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The settings being edited, the image that they make, and the files that they come from and go to. */
final class EepromViewModel {
    static final Texts TEXTS = Texts.of(EepromViewModel.class);

    private record Opened(EepromSettings settings, List<String> problems) {}

    private final WindowContext context;
    private final ObjectProperty<EepromSettings> settings = new SimpleObjectProperty<>(EepromSettings.DEFAULT);
    private final StringProperty fileProblem = new SimpleStringProperty("");
    private final ObjectBinding<Optional<EepromImage>> image = Bindings.createObjectBinding(this::build, settings);
    private final ObjectBinding<Optional<UsbId>> unknownId;
    private EepromSettings saved = EepromSettings.DEFAULT;

    EepromViewModel(WindowContext context) {
        this.context = context;
        unknownId = Bindings.createObjectBinding(
                this::findUnknownId, image, context.settings().property());
    }

    ObservableValue<EepromSettings> settings() {
        return settings;
    }

    /** Empty while any setting is wrong. */
    ObjectBinding<Optional<EepromImage>> image() {
        return image;
    }

    /** The image's USB id, if Dualcam does not look for it yet. */
    ObjectBinding<Optional<UsbId>> unknownId() {
        return unknownId;
    }

    /** What was wrong with the image that was opened. */
    ObservableValue<String> fileProblem() {
        return fileProblem;
    }

    boolean isUnsaved() {
        return !settings.get().equals(saved);
    }

    void set(EepromField field, String text) {
        settings.set(settings.get().with(field, text));
    }

    void reset() {
        if (mayDiscard()) {
            show(new Opened(EepromSettings.DEFAULT, List.of()));
        }
    }

    void open() {
        if (mayDiscard()) {
            context.dialogs()
                    .openFile(TEXTS.get("open.title"), type("any", "bin", "hex", "eep", "ihx", "json"))
                    .ifPresent(file -> context.tasks().run(progress -> read(file), this::show));
        }
    }

    void saveImage(EepromFiles.Form form) {
        String extension = form == EepromFiles.Form.HEX ? "hex" : "bin";
        image.get().ifPresent(built -> save(extension, file -> EepromFiles.write(built, file, form)));
    }

    void saveSettings() {
        byte[] json = Json.bytes(EepromJson.toJson(settings.get()));
        save("json", file -> DurableFiles.save(file, json));
    }

    void lookForId() {
        unknownId.get().ifPresent(id -> {
            context.settings().update(current -> EepromIds.lookFor(id, current));
            context.notices().success(TEXTS.get("id.added", id));
        });
    }

    @FunctionalInterface
    private interface Writer {
        void write(Path file) throws IOException;
    }

    private void save(String extension, Writer writer) {
        EepromSettings written = settings.get();
        context.dialogs()
                .saveFile(TEXTS.get("save.title"), "eeprom." + extension, type(extension, extension))
                .ifPresent(file -> context.tasks()
                        .run(
                                progress -> {
                                    writer.write(file);
                                    return file;
                                },
                                done -> {
                                    saved = written;
                                    fileProblem.set("");
                                    context.notices().success(TEXTS.get("saved", file.getFileName()));
                                }));
    }

    private static Opened read(Path file) throws IOException {
        if (EepromFiles.holdsSettings(file)) {
            return new Opened(EepromJson.read(file), List.of());
        }
        EepromImage read = EepromFiles.read(file);
        return new Opened(read.isBlank() ? EepromSettings.DEFAULT : read.settings(), read.problems());
    }

    private void show(Opened opened) {
        saved = opened.settings();
        settings.set(saved);
        fileProblem.set(String.join(" ", opened.problems()));
    }

    private boolean mayDiscard() {
        return !isUnsaved()
                || context.dialogs().confirm(TEXTS.get("discard.heading"), TEXTS.get("unsaved"), TEXTS.get("discard"));
    }

    private Optional<EepromImage> build() throws BadInputException {
        return settings.get().problems().isEmpty() ? Optional.of(EepromImage.of(settings.get())) : Optional.empty();
    }

    private Optional<UsbId> findUnknownId() throws BadInputException {
        Optional<EepromImage> built = image.get();
        return built.isEmpty()
                ? Optional.empty()
                : Optional.of(EepromIds.of(built.get()))
                        .filter(id ->
                                !EepromIds.isLookedFor(id, context.settings().get()));
    }

    private static Dialogs.FileType type(String key, String... extensions) {
        return Dialogs.FileType.of(TEXTS.get("type." + key), extensions);
    }
}
