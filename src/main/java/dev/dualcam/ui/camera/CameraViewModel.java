package dev.dualcam.ui.camera;

import dev.dualcam.camera.StorageStatus;
import dev.dualcam.library.RollNames;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.connection.MemoryWatch;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Saving;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the user can do with a camera's contents, and what happens by itself when one is plugged in. */
final class CameraViewModel {
    private static final Texts TEXTS = Texts.of(CameraViewModel.class);
    private static final Duration TIME_FOR_A_POLL = Duration.ofSeconds(2);

    private record Save(List<CameraItem> items, boolean everything) {}

    final CameraListing listing;

    /** For the roll that the next save makes; blank for one that is known by its date. */
    final StringProperty rollName = new SimpleStringProperty("");

    private final ScreenContext context;
    private final MemoryWatch memory;
    private final BooleanBinding busy;
    private Optional<Save> underWay = Optional.empty();
    private Optional<Save> interrupted = Optional.empty();
    private boolean justArrived;
    private boolean showNewest;

    CameraViewModel(ScreenContext context, CameraConnector connector) {
        this.context = context;
        this.memory = connector.memory();
        this.listing = new CameraListing(context);
        this.busy = Bindings.isNotEmpty(context.jobs().running())
                .or(context.streaming())
                .or(connector.state().isNotEqualTo(LinkState.READY));
        connector.arrived().listen(() -> {
            justArrived = true;
            listing.refresh();
        });
        memory.status().subscribe(status -> followShutter());
        // The watch cannot ask during a reading, and is silent afterwards if the count is back where it last saw it.
        Timer lateLook = context.tasks().timer(this::followShutter);
        listing.rested.listen(() -> lateLook.once(TIME_FOR_A_POLL));
        listing.listed.listen(lateLook::stop);
        memory.busy().subscribe((before, inUse) -> {
            allowPreviews();
            if (!inUse) {
                listing.refresh();
            }
            listing.changed().fire();
        });
        context.cameraChanged().listen(listing::refresh);
        connector.state().subscribe(state -> {
            if (state == LinkState.UNPLUGGED) {
                noteInterruption();
            }
        });
        listing.listed.listen(this::carryOn);
        busy.subscribe(now -> allowPreviews());
        context.place().subscribe(place -> allowPreviews());
    }

    BooleanBinding busy() {
        return busy;
    }

    /** Of the chosen items or, if none is chosen, of all: those that are not known to be saved. */
    List<CameraItem> toSave() {
        return (chosen().isEmpty() ? items() : chosen())
                .stream().filter(item -> !listing.statusOf(item).isSaved()).toList();
    }

    /** False while the camera may hold something other than what is on show. */
    boolean isCurrent() {
        return listing.isConfirmed() && !memory.busy().get();
    }

    boolean isSaving() {
        return underWay.isPresent();
    }

    boolean canSave() {
        return !busy.get() && !toSave().isEmpty() && nameProblem(rollName.get()).isEmpty();
    }

    String saveLabel() {
        List<CameraItem> unsaved = toSave();
        if (unsaved.isEmpty()) {
            return TEXTS.get(!isCurrent() ? "save.checking" : chosen().isEmpty() ? "save.none" : "save.chosen");
        }
        return TEXTS.get(erasesAfter(chosen().isEmpty()) ? "save.erase" : "save", CameraItem.inWords(unsaved));
    }

    /** Someone may pull the batteries on the strength of this line, so it claims only what has been checked. */
    String summary() {
        List<SaveStatus> statuses = items().stream().map(listing::statusOf).toList();
        int unsaved = Collections.frequency(statuses, SaveStatus.NEW);
        int deleted = Collections.frequency(statuses, SaveStatus.RECENTLY_DELETED);
        if (statuses.isEmpty()) {
            return "";
        }
        if (!chosen().isEmpty()) {
            return TEXTS.get("selected", chosen().size(), statuses.size());
        }
        if (unsaved == statuses.size()) {
            return TEXTS.get("unsaved.all");
        }
        if (statuses.contains(SaveStatus.UNCHECKED) || !isCurrent()) {
            return TEXTS.get("checking");
        }
        if (unsaved > 0) {
            return TEXTS.get("unsaved.some", unsaved, statuses.size());
        }
        if (isSaving()) {
            // The shutter may have been pressed since the save began.
            return TEXTS.get("checking");
        }
        return deleted > 0 ? TEXTS.count("deleted", deleted) : TEXTS.get("unsaved.none");
    }

    /** A roll need not have a name. */
    static Optional<String> nameProblem(String typed) {
        return typed.isBlank() ? Optional.empty() : RollNames.problem(typed);
    }

    void save() {
        if (canSave()) {
            save(chosen().isEmpty() ? items() : toSave(), chosen().isEmpty());
        }
    }

    void takePicture() {
        CameraSession session = context.camera().get();
        if (session != null) {
            Job<Integer> job =
                    session.submit((camera, progress) -> camera.storage().takePicture());
            context.tasks().watch(context.jobs().show(TEXTS.get("take.job"), job), index -> {
                showNewest = true;
                listing.refresh();
            });
        }
    }

    private void save(List<CameraItem> items, boolean everything) {
        CameraSession session = context.camera().get();
        if (session == null) {
            return;
        }
        interrupted = Optional.empty();
        underWay = Optional.of(new Save(items, everything));
        Saving saving = new Saving(context);
        String name = nameProblem(rollName.get()).isEmpty() ? rollName.get() : "";
        DownloadRequest request = listing.sharingWith(saving.everything().named(name));
        if (!everything) {
            request = request.withOnly(
                    items.stream().flatMap(item -> item.indexes().stream()).collect(Collectors.toSet()));
        }
        listing.badges.setSaving(true);
        context.tasks().watch(saving.start(session, request, erasesAfter(everything)), this::saved, failure -> {
            if (failure instanceof LinkException) {
                noteInterruption();
            }
            saveEnded();
            listing.failed(failure);
        });
    }

    private void saved(DownloadResult result) {
        if (!result.saved().isEmpty()) {
            rollName.set("");
        }
        saveEnded();
        listing.selection().clear();
        listing.refresh();
    }

    private void saveEnded() {
        underWay = Optional.empty();
        listing.badges.setSaving(false);
        listing.changed().fire();
    }

    private List<CameraItem> items() {
        return List.copyOf(listing.selection().items());
    }

    private List<CameraItem> chosen() {
        return listing.selection().selected().get();
    }

    private void noteInterruption() {
        interrupted = underWay.or(() -> interrupted);
    }

    private void allowPreviews() {
        listing.wantPreviews(
                !busy.get() && !memory.busy().get() && context.place().get() == Place.CAMERA);
    }

    private boolean erasesAfter(boolean everything) {
        return everything && context.settings().get().camera().eraseAfterSaving();
    }

    private void followShutter() {
        Optional<Integer> counted = memory.status().get().map(StorageStatus::entryCount);
        Optional<Integer> listed =
                listing.contents().get().map(known -> known.status().entryCount());
        if (counted.isPresent() && listed.isPresent() && !counted.equals(listed)) {
            listing.refresh();
        }
    }

    /** A save carries on only if the camera that came back holds what the one that left did. */
    private void carryOn() {
        List<CameraItem> items = items();
        if (showNewest) {
            showNewest = false;
            listing.selection().moveTo(items.size() - 1);
        }
        if (!justArrived) {
            return;
        }
        justArrived = false;
        Optional<Save> unfinished = interrupted.filter(save -> items.containsAll(save.items()));
        interrupted = Optional.empty();
        if (context.settings().get().camera().saveOnPlugIn() && !items.isEmpty()) {
            save(items, true);
        } else {
            unfinished.ifPresent(save -> save(save.items(), save.everything()));
        }
    }
}
