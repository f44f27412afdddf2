package dev.dualcam.ui.calibrate;

import static dev.dualcam.ui.calibrate.CalibrateViewModel.TEXTS;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.develop.SensorProfile;
import dev.dualcam.library.Roll;
import dev.dualcam.library.profile.CameraModel;
import dev.dualcam.library.profile.ProfileFile;
import dev.dualcam.library.profile.ProfileStore;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.LibraryContext;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The profile of a roll's camera model: the one that is stored, and the one that would take its place. */
final class ModelProfile {
    private static final Dialogs.FileType PROFILES = Dialogs.FileType.of(TEXTS.get("profile.type"), "json");

    private final LibraryContext context;
    private final Roll roll;
    private final ProfileStore store;
    private final ObjectProperty<SensorProfile> stored = new SimpleObjectProperty<>(SensorProfile.DEFAULT);
    private final ObjectProperty<SensorProfile> start = new SimpleObjectProperty<>(SensorProfile.DEFAULT);
    private final ObjectProperty<SensorProfile> proposed = new SimpleObjectProperty<>(SensorProfile.DEFAULT);
    private final BooleanBinding unsaved = proposed.isNotEqualTo(stored);

    ModelProfile(LibraryContext context, Roll roll) {
        this.context = context;
        this.roll = roll;
        store = storeOf(context);
        context.tasks().run(progress -> store.read(model(), context.notices()::warning), found -> {
            stored.set(found);
            startFrom(found);
        });
    }

    static ProfileStore storeOf(LibraryContext context) {
        return new ProfileStore(context.settings().folders().profileFolder());
    }

    CameraModel model() {
        return roll.camera().model();
    }

    /** What the measurements add to. */
    ObservableValue<SensorProfile> start() {
        return start;
    }

    ObservableValue<SensorProfile> proposed() {
        return proposed;
    }

    BooleanBinding unsaved() {
        return unsaved;
    }

    void propose(SensorProfile measured) {
        proposed.set(measured);
    }

    /** The default is stored as no file at all. */
    void save() {
        SensorProfile saving = proposed.get();
        context.tasks()
                .run(
                        progress -> {
                            if (saving.equals(SensorProfile.DEFAULT)) {
                                store.forget(model());
                            } else {
                                store.save(model(), saving);
                            }
                            return saving;
                        },
                        saved -> {
                            stored.set(saved);
                            context.notices()
                                    .success(
                                            TEXTS.get("saved", model()),
                                            TEXTS.get("saved.adopt"),
                                            () -> ProfileAdoption.offer(context, roll));
                        });
    }

    void startFromFile() {
        context.dialogs()
                .openFile(TEXTS.get("import.title"), PROFILES)
                .ifPresent(file -> context.tasks()
                        .run(progress -> ProfileFile.read(file, context.notices()::warning), this::startFrom));
    }

    void startFromDefault() {
        startFrom(SensorProfile.DEFAULT);
    }

    void export() {
        byte[] bytes = ProfileFile.bytes(proposed.get(), model().name());
        context.dialogs()
                .saveFile(TEXTS.get("export.title"), "dualcam-profile.json", PROFILES)
                .ifPresent(file -> context.tasks()
                        .run(
                                progress -> {
                                    DurableFiles.replace(file, bytes);
                                    return file;
                                },
                                written -> context.notices().success(TEXTS.get("export.done", written))));
    }

    private void startFrom(SensorProfile profile) {
        if (!profile.equals(start.get())) {
            proposed.set(profile);
            start.set(profile);
        }
    }
}
