package dev.dualcam.ui.camera;

import dev.dualcam.library.Library;
import dev.dualcam.library.RollCamera;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.service.recover.Findings;
import dev.dualcam.service.recover.Recovery;
import dev.dualcam.service.roll.RollOutput;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Signal;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;

/**
 * Looks for deleted pictures, and lets the user choose which to save. What was found outlasts the camera's being
 * unplugged, since it may be the last copy.
 */
final class RecoveryViewModel implements TileSource {
    private static final Texts TEXTS = Texts.of(RecoveryViewModel.class);

    /** Whether the finds that the library has are on show too. */
    final BooleanProperty showSaved = new SimpleBooleanProperty();

    private final ScreenContext context;
    private final Selection<CameraItem> selection = new Selection<>(FXCollections.observableArrayList());
    private final Signal changed = new Signal();
    private final ReadOnlyObjectWrapper<Optional<Findings>> findings = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final NewestTask comparing;
    private boolean saving;

    RecoveryViewModel(ScreenContext context) {
        this.context = context;
        comparing = context.tasks().newest();
        selection.selected().subscribe(chosen -> changed.fire());
        showSaved.subscribe(all -> show(findings.get()));
        context.originalsChanged().listen(this::compareAgain);
    }

    @Override
    public Selection<CameraItem> selection() {
        return selection;
    }

    @Override
    public Signal changed() {
        return changed;
    }

    @Override
    public RollCamera camera() {
        return findings.get().map(Findings::camera).orElse(RollCamera.UNKNOWN);
    }

    @Override
    public Optional<SeenEntry> seenEntryOf(CameraItem item) {
        return findings.get().map(found -> SeenEntry.of(found.entry(item.firstIndex())));
    }

    @Override
    public SaveStatus statusOf(CameraItem item) {
        return findings.get().map(found -> found.statusOf(item)).orElse(SaveStatus.UNCHECKED);
    }

    /** Present while the user is choosing. */
    ReadOnlyObjectProperty<Optional<Findings>> findings() {
        return findings.getReadOnlyProperty();
    }

    List<CameraItem> found() {
        return findings.get().map(Findings::items).orElse(List.of());
    }

    List<CameraItem> unsaved() {
        return found().stream().filter(item -> !statusOf(item).isSaved()).toList();
    }

    String summary() {
        int unsaved = unsaved().size();
        String key = unsaved == 0 ? "found.saved" : unsaved == found().size() ? "found.new" : "found.some";
        return found().isEmpty() ? "" : TEXTS.get(key, CameraItem.inWords(found()), unsaved);
    }

    boolean isSaving() {
        return saving;
    }

    void search() {
        CameraSession session = context.camera().get();
        if (session == null) {
            return;
        }
        Recovery recovery = recovery();
        Job<Findings> job = session.submit(recovery::search);
        context.tasks().watch(context.jobs().show(TEXTS.get("recover.job"), job), found -> {
            close();
            show(Optional.of(found));
            selection.selectAll();
            if (context.place().get() != Place.CAMERA) {
                context.notices()
                        .success(
                                TEXTS.get("recover.ready"),
                                TEXTS.get("recover.see"),
                                () -> context.place().set(Place.CAMERA));
            }
        });
    }

    /** Saves the chosen finds and the dump, or the dump alone if none is chosen. A failure leaves them on show. */
    void save() {
        if (saving || findings.get().isEmpty()) {
            return;
        }
        Findings found = findings.get().get();
        List<CameraItem> chosen = selection.selected().get();
        List<Integer> indexes =
                chosen.stream().flatMap(item -> item.indexes().stream()).toList();
        Recovery recovery = recovery();
        RollOutput output = RollOutput.of(context.settings().get().saving());
        setSaving(true);
        Job<Recovery.Result> job =
                Job.start(context.tasks().executor(), progress -> recovery.save(found, indexes, output, progress));
        context.tasks()
                .watch(
                        context.jobs().show(TEXTS.get("recover.saving"), job),
                        result -> saved(chosen, result),
                        failure -> {
                            setSaving(false);
                            compareAgain();
                            context.notices().failure(failure);
                        });
    }

    /** Leaves the page. The finds are still in the camera, unless that has been unplugged. */
    void leave() {
        boolean wouldLose = !unsaved().isEmpty() && context.camera().get() == null;
        if (!saving
                && (!wouldLose
                        || context.dialogs()
                                .confirm(
                                        TEXTS.get("leave.heading"),
                                        unfinishedWork().orElse(""),
                                        TEXTS.get("leave.button")))) {
            close();
        }
    }

    Optional<String> unfinishedWork() {
        return unsaved().isEmpty()
                ? Optional.empty()
                : Optional.of(TEXTS.get("recover.unfinished", CameraItem.inWords(unsaved())));
    }

    private void saved(List<CameraItem> chosen, Recovery.Result result) {
        setSaving(false);
        close();
        if (chosen.isEmpty()) {
            context.notices()
                    .success(
                            TEXTS.get("dump.kept"),
                            TEXTS.get("dump.show"),
                            () -> context.dialogs().showInFolder(result.dump()));
        } else {
            context.notices()
                    .success(
                            TEXTS.get("recovered", CameraItem.inWords(chosen)),
                            TEXTS.get("recover.show"),
                            () -> context.place().set(Place.LIBRARY));
        }
    }

    private void close() {
        comparing.cancel();
        show(Optional.empty());
        showSaved.set(false);
    }

    private void compareAgain() {
        Library library = context.library();
        findings.get()
                .filter(found -> !saving)
                .ifPresent(found -> comparing.run(
                        progress -> found.comparedWith(library, progress), now -> show(Optional.of(now))));
    }

    private void show(Optional<Findings> found) {
        List<CameraItem> items = found.stream()
                .flatMap(all -> all.items().stream()
                        .filter(item -> showSaved.get() || !all.statusOf(item).isSaved()))
                .toList();
        // The items first, so that a page which opens with the findings knows where to put the focus.
        selection.items().setAll(items);
        findings.set(found);
        changed.fire();
    }

    private void setSaving(boolean underWay) {
        saving = underWay;
        changed.fire();
    }

    private Recovery recovery() {
        return new Recovery(context.editors(), context.library());
    }
}
