package dev.dualcam.ui.camera;

import dev.dualcam.camera.StorageStatus;
import dev.dualcam.library.ItemKind;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.download.DownloadResult;
import dev.dualcam.ui.connection.CameraConnector;
import dev.dualcam.ui.connection.LinkState;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Saving;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;

/** What the user can do with a camera's contents, and what happens by itself when one is plugged in. */
final class CameraViewModel {
    private static final Texts TEXTS = Texts.of(CameraViewModel.class);

    private record Save(List<CameraItem> items, boolean everything) {}

    final CameraListing listing;

    private final ScreenContext context;
    private final BooleanBinding busy;
    private Optional<Save> underWay = Optional.empty();
    private Optional<Save> interrupted = Optional.empty();
    private boolean justArrived;
    private boolean showNewest;

    CameraViewModel(ScreenContext context, CameraConnector connector) {
        this.context = context;
        this.listing = new CameraListing(context);
        this.busy = Bindings.isNotEmpty(context.jobs().running())
                .or(context.streaming())
                .or(connector.state().isNotEqualTo(LinkState.READY));
        connector.arrived().listen(() -> {
            justArrived = true;
            listing.refresh();
        });
        connector.memory().status().subscribe(status -> status.ifPresent(this::followShutter));
        context.cameraChanged().listen(listing::lookAgain);
        context.settings()
                .property()
                .map(settings -> settings.saving().library())
                .subscribe((before, after) -> listing.lookAgain());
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

    /** The chosen items or, if none is chosen, all that are not saved. */
    List<CameraItem> toSave() {
        List<CameraItem> chosen = listing.selection.selected().get();
        return chosen.isEmpty() ? listing.unsaved() : chosen;
    }

    String saveLabel() {
        List<ItemKind> kinds = toSave().stream().map(CameraItem::kind).toList();
        if (kinds.isEmpty()) {
            return TEXTS.get("save.none");
        }
        String what = ItemKind.inWords(kinds);
        return TEXTS.get(erasesAfter(listing.selection.selected().get().isEmpty()) ? "save.erase" : "save", what);
    }

    String summary() {
        List<CameraItem> items = listing.selection.items();
        int chosen = listing.selection.selected().get().size();
        if (chosen > 0) {
            return TEXTS.get("selected", chosen, items.size());
        }
        int unsaved = listing.unsaved().size();
        String key = unsaved == 0 ? "unsaved.none" : unsaved == items.size() ? "unsaved.all" : "unsaved.some";
        return items.isEmpty() ? "" : TEXTS.get(key, unsaved, items.size());
    }

    TileFace faceOf(CameraItem item) {
        String caption = TEXTS.get("caption." + item.kind().id(), item.firstIndex() + 1);
        return new TileFace(listing.artOf(item), caption, TileFace.lengthOf(item.seconds()), listing.isSaved(item));
    }

    void save() {
        boolean everything = listing.selection.selected().get().isEmpty();
        save(everything ? List.copyOf(listing.selection.items()) : toSave(), everything);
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
        DownloadRequest request = listing.following(session, saving.everything());
        if (!everything) {
            request = request.withOnly(
                    items.stream().flatMap(item -> item.indexes().stream()).collect(Collectors.toSet()));
        }
        Consumer<DownloadResult> done = result -> {
            underWay = Optional.empty();
            listing.selection.clear();
            listing.refresh();
        };
        context.tasks().watch(saving.start(session, request, erasesAfter(everything)), done, failure -> {
            if (failure instanceof LinkException) {
                noteInterruption();
            }
            underWay = Optional.empty();
            listing.failed(failure);
        });
    }

    private void noteInterruption() {
        interrupted = underWay.or(() -> interrupted);
    }

    private void allowPreviews() {
        listing.wantPreviews(!busy.get() && context.place().get() == Place.CAMERA);
    }

    private boolean erasesAfter(boolean everything) {
        return everything && context.settings().get().camera().eraseAfterSaving();
    }

    private void followShutter(StorageStatus now) {
        if (listing.contents()
                .get()
                .filter(known -> known.status().entryCount() != now.entryCount())
                .isPresent()) {
            listing.refresh();
        }
    }

    /** A save carries on only if the camera that came back holds what the one that left did. */
    private void carryOn() {
        List<CameraItem> items = List.copyOf(listing.selection.items());
        if (showNewest) {
            showNewest = false;
            listing.selection.moveTo(items.size() - 1);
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
