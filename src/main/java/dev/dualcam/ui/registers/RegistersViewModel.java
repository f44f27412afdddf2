package dev.dualcam.ui.registers;

import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.camera.registers.FrameCalibration;
import dev.dualcam.camera.registers.Patches;
import dev.dualcam.camera.registers.RegisterGroup;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.common.Failures;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.registers.RegisterEditor;
import dev.dualcam.service.registers.RegisterReading;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.Signal;
import dev.dualcam.ui.kit.Texts;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** The connected chip's registers. Every change is written at once, and then all are read again. */
final class RegistersViewModel {
    private static final Texts TEXTS = Texts.of(RegistersViewModel.class);

    private final CameraContext context;
    private final ObjectProperty<@Nullable RegisterReading> reading = new SimpleObjectProperty<>();
    private final BooleanProperty available = new SimpleBooleanProperty();
    private final BooleanProperty takesPatches = new SimpleBooleanProperty();
    private final BooleanProperty calibrates = new SimpleBooleanProperty();
    private final BooleanProperty changedOnly = new SimpleBooleanProperty();
    private final StringProperty search = new SimpleStringProperty("");
    private final StringProperty problem = new SimpleStringProperty("");
    private final Signal refused = new Signal();
    private final InvalidationListener onNewCamera = camera -> connect();
    private boolean showing;

    RegistersViewModel(CameraContext context) {
        this.context = context;
        context.camera().addListener(onNewCamera);
        connect();
    }

    /** Null until the chip has been read. */
    ReadOnlyObjectProperty<@Nullable RegisterReading> reading() {
        return reading;
    }

    ReadOnlyBooleanProperty available() {
        return available;
    }

    ReadOnlyBooleanProperty takesPatches() {
        return takesPatches;
    }

    ReadOnlyBooleanProperty calibrates() {
        return calibrates;
    }

    BooleanProperty changedOnly() {
        return changedOnly;
    }

    StringProperty search() {
        return search;
    }

    /** Why the last thing asked was not done; empty if it was. */
    ReadOnlyStringProperty problem() {
        return problem;
    }

    /** Fired after each failure, so that editors go back to what the chip holds. */
    Signal refused() {
        return refused;
    }

    boolean isListed(RegisterGroup group, Setting setting) {
        RegisterReading now = reading.get();
        String words = String.join(" ", group.title(), setting.label(), setting.id(), RegisterReading.place(setting));
        return words.toLowerCase(Locale.ROOT).contains(search.get().strip().toLowerCase(Locale.ROOT))
                && (!changedOnly.get() || (now != null && now.isChanged(setting)));
    }

    /** The Live screen and other programs change registers too, so they are read each time the panel comes up. */
    void setShowing(boolean isShowing) {
        showing = isShowing;
        if (showing) {
            refresh();
        }
    }

    void refresh() {
        run(editor -> {});
    }

    void set(Setting setting, String text) {
        run(editor -> editor.set(List.of(new Assignment(setting.id(), text))));
    }

    void reset() {
        if (context.dialogs()
                .confirm(TEXTS.get("reset.question"), TEXTS.get("reset.warning"), TEXTS.get("reset.confirm"))) {
            run(RegisterEditor::reset);
        }
    }

    void load() {
        context.dialogs()
                .openFile(TEXTS.get("load.title"), settingsFiles())
                .ifPresent(file -> run(editor -> editor.load(file), "load.done", file));
    }

    void save() {
        context.dialogs()
                .saveFile(TEXTS.get("save.title"), chip() + "-settings.json", settingsFiles())
                .ifPresent(file -> run(editor -> editor.save(file), "save.done", file));
    }

    void export() {
        context.dialogs()
                .saveFile(
                        TEXTS.get("export.title"),
                        chip() + "_init.h",
                        Dialogs.FileType.of(TEXTS.get("export.type"), "h", "c"))
                .ifPresent(file -> run(editor -> editor.export(file), "save.done", file));
    }

    void patch() {
        context.dialogs()
                .openFile(TEXTS.get("patch.title"), Dialogs.FileType.of(TEXTS.get("patch.type"), "json"))
                .ifPresent(file -> run(editor -> editor.patch(file), "load.done", file));
    }

    void calibrate() {
        CameraSession session = context.camera().get();
        if (session != null && RegisterEditor.capturesItself(session)) {
            run(editor -> tell(editor.calibrateFromEmulator()));
            return;
        }
        context.dialogs()
                .openFile(TEXTS.get("calibrate.title"), Dialogs.FileType.of(TEXTS.get("calibrate.type"), "pgm"))
                .ifPresent(file -> run(editor -> tell(editor.calibrate(file))));
    }

    void close() {
        context.camera().removeListener(onNewCamera);
    }

    private void connect() {
        CameraSession session = context.camera().get();
        reading.set(null);
        problem.set("");
        available.set(session != null && session.offers(Registers.class));
        takesPatches.set(session != null && session.offers(Patches.class));
        calibrates.set(session != null && session.offers(FrameCalibration.class));
        setShowing(showing);
    }

    private void tell(FrameCalibration.Outcome outcome) {
        if (outcome.settled()) {
            context.notices().success(outcome.summary());
        } else {
            context.notices().warning(outcome.summary());
        }
    }

    private String chip() {
        return Objects.requireNonNull(context.camera().get()).identity().chip();
    }

    private static Dialogs.FileType settingsFiles() {
        return Dialogs.FileType.of(TEXTS.get("settings.type"), "json");
    }

    private void run(RegisterEditor.Action action, String doneKey, Path file) {
        run(editor -> {
            action.run(editor);
            context.notices().success(TEXTS.get(doneKey, file.getFileName()));
        });
    }

    private void run(RegisterEditor.Action action) {
        CameraSession session = context.camera().get();
        if (session == null || !available.get()) {
            return;
        }
        Job<RegisterReading> job = RegisterEditor.submit(session, action);
        context.tasks()
                .watch(
                        job,
                        result -> ifStill(session, () -> {
                            problem.set("");
                            reading.set(result);
                        }),
                        failure -> ifStill(session, () -> {
                            problem.set(Failures.describe(failure));
                            refused.fire();
                        }));
    }

    private void ifStill(CameraSession session, Runnable update) {
        if (session.equals(context.camera().get())) {
            update.run();
        }
    }
}
