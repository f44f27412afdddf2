package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import dev.dualcam.format.sound.BankFile;
import dev.dualcam.format.sound.BankFolder;
import dev.dualcam.service.Job;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.StarterBank;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.WindowContext;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** The bank as a document: where it came from, whether it is saved, and opening, saving and exporting it. */
final class BankDocument {
    private static final Dialogs.FileType BANK_TYPE = Dialogs.FileType.of(TEXTS.get("type.bank"), BankFile.EXTENSION);

    /** The bank as it was last opened or saved. */
    private record Stored(SoundBank bank, String title, Optional<Path> file) {}

    private final WindowContext context;
    private final BankViewModel model;
    private final ObjectProperty<Stored> stored =
            new SimpleObjectProperty<>(new Stored(SoundBank.EMPTY, TEXTS.get("bank.new"), Optional.empty()));

    BankDocument(WindowContext context, BankViewModel model) {
        this.context = context;
        this.model = model;
    }

    StringBinding title() {
        return Bindings.createStringBinding(
                () -> isUnsaved()
                        ? TEXTS.get("bank.edited", stored.get().title())
                        : stored.get().title(),
                stored,
                model.current());
    }

    boolean isUnsaved() {
        return !model.bank().equals(stored.get().bank());
    }

    void startEmpty() {
        replaceWith(progress -> new Stored(SoundBank.EMPTY, TEXTS.get("bank.new"), Optional.empty()));
    }

    void openStarter() {
        replaceWith(progress -> new Stored(StarterBank.create(), TEXTS.get("bank.starter"), Optional.empty()));
    }

    void open() {
        context.dialogs().openFile(TEXTS.get("open.title"), BANK_TYPE).ifPresent(this::open);
    }

    void open(Path file) {
        replaceWith(progress -> storedIn(file, BankFile.read(file)));
    }

    void save() {
        stored.get().file().ifPresentOrElse(this::saveTo, this::saveAs);
    }

    void saveAs() {
        String name = stored.get().file().isPresent()
                ? stored.get().title()
                : TEXTS.get("bank.file") + "." + BankFile.EXTENSION;
        context.dialogs().saveFile(TEXTS.get("save.title"), name, BANK_TYPE).ifPresent(this::saveTo);
    }

    void export() {
        SoundBank bank = model.bank();
        context.dialogs()
                .chooseFolder(TEXTS.get("export.title"))
                .ifPresent(folder -> context.tasks().run(progress -> BankFolder.hasExport(folder), taken -> {
                    if (!taken || confirm("export.replace")) {
                        export(bank, folder);
                    }
                }));
    }

    private void export(SoundBank bank, Path folder) {
        context.jobs()
                .run(
                        TEXTS.get("exporting"),
                        progress -> BankFolder.export(bank.forCamera(), folder),
                        files -> context.notices()
                                .success(
                                        TEXTS.count("exported", files.size()),
                                        TEXTS.get("show"),
                                        () -> context.dialogs().showInFolder(folder)));
    }

    private void saveTo(Path file) {
        SoundBank bank = model.bank();
        context.tasks()
                .run(
                        progress -> {
                            BankFile.write(bank, file);
                            return storedIn(file, bank);
                        },
                        saved -> {
                            stored.set(saved);
                            context.notices().success(TEXTS.get("saved", saved.title()));
                        });
    }

    /** Asks once the new bank is ready, so that nothing is given up for a file that cannot be read. */
    private void replaceWith(Job.Work<Stored> loading) {
        context.tasks().run(loading, loaded -> {
            if (!isUnsaved() || confirm("discard")) {
                stored.set(loaded);
                model.restart(loaded.bank());
            }
        });
    }

    private boolean confirm(String key) {
        return context.dialogs().confirm(TEXTS.get(key + ".heading"), TEXTS.get(key + ".message"), TEXTS.get(key));
    }

    private static Stored storedIn(Path file, SoundBank bank) {
        return new Stored(bank, String.valueOf(file.getFileName()), Optional.of(file));
    }
}
