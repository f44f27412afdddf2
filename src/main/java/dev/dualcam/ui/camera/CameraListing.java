package dev.dualcam.ui.camera;

import dev.dualcam.camera.Storage;
import dev.dualcam.library.RollCamera;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.PreviewFetcher;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.contents.SavedCheck;
import dev.dualcam.service.contents.SeenEntries;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.service.roll.RollCameras;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Signal;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyDoubleWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;

/** What the camera holds, kept up to date: the items first, and then each one's entries as they arrive. */
final class CameraListing implements TileSource {
    /** Fired when the items have been read. */
    final Signal listed = new Signal();

    /** Fired when there is nothing more to read. */
    final Signal rested = new Signal();

    final SavedBadges badges;

    private final ScreenContext context;
    private final Selection<CameraItem> selection = new Selection<>(FXCollections.observableArrayList());
    private final Signal changed = new Signal();
    private final ReadOnlyObjectWrapper<Optional<CameraContents>> contents =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyDoubleWrapper wholeFraction = new ReadOnlyDoubleWrapper();
    private SeenEntries seen;
    private Optional<Job<?>> reading = Optional.empty();
    private Optional<CameraItem> wantedWhole = Optional.empty();
    private int newestReading;
    private boolean listingDue;
    private boolean previewsWanted;
    private boolean confirmed;

    CameraListing(ScreenContext context) {
        this.context = context;
        seen = nothingSeen();
        badges = new SavedBadges(context, () -> seen, changed::fire);
        selection.items().subscribe(changed::fire);
        selection.selected().subscribe(chosen -> changed.fire());
        context.camera().subscribe((before, after) -> {
            stopReading();
            show(Optional.empty());
            forget();
        });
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
        CameraSession session = context.camera().get();
        return session == null ? RollCamera.UNKNOWN : RollCameras.of(session.identity());
    }

    @Override
    public Optional<SeenEntry> seenEntryOf(CameraItem item) {
        return seen.at(item.firstIndex()).filter(seenEntry -> seenEntry.header().equals(item.header()));
    }

    @Override
    public SaveStatus statusOf(CameraItem item) {
        return badges.of(item);
    }

    /** Empty until the camera has been read. */
    ReadOnlyObjectProperty<Optional<CameraContents>> contents() {
        return contents.getReadOnlyProperty();
    }

    /** False while the camera may have been refilled with entries that only look like those on show. */
    boolean isConfirmed() {
        return confirmed;
    }

    /** Previews hold the camera's thread, so they give way whenever something else may need it. */
    void wantPreviews(boolean wanted) {
        if (wanted != previewsWanted) {
            previewsWanted = wanted;
            read();
        }
    }

    /** Has this item read whole before anything else, in place of the one that was wanted before. */
    void wantWhole(Optional<CameraItem> item) {
        Optional<CameraItem> lacking = item.filter(this::lacksWhole);
        boolean changesTheJob = !lacking.equals(wantedWhole.filter(this::lacksWhole));
        wantedWhole = item;
        if (changesTheJob) {
            read();
        }
    }

    /** How much of the item that is wanted whole has arrived. */
    ReadOnlyDoubleProperty wholeFraction() {
        return wholeFraction.getReadOnlyProperty();
    }

    /** Reads the headers again. What is known of an item that is still there is kept. */
    void refresh() {
        listingDue = true;
        read();
    }

    /** Reads the camera and the library again, trusting nothing that was known of either. */
    void readAfresh() {
        forget();
        refresh();
    }

    /** Has a download use what has been read, and fill the tiles and their badges as it goes. */
    DownloadRequest sharingWith(DownloadRequest request) {
        SeenEntries shared = seen;
        return request.withSeen(shared)
                .withOnSaved(index -> shared.at(index)
                        .ifPresent(seenEntry -> context.tasks().later(() -> badges.noteSaved(seenEntry))));
    }

    /** The screen itself says that the camera was unplugged. */
    void failed(Throwable failure) {
        if (!(failure instanceof LinkException link && link.reason() == LinkException.Reason.UNPLUGGED)) {
            context.notices().failure(failure);
        }
    }

    private void read() {
        stopReading();
        CameraSession session = context.camera().get();
        if (session == null || !session.offers(Storage.class) || !(listingDue || previewsWanted)) {
            return;
        }
        int mine = newestReading;
        boolean withPreviews = previewsWanted;
        SeenEntries into = seen;
        SavedCheck check = badges.check();
        Optional<CameraItem> first = wantedWhole;
        setConfirmed(false);
        wholeFraction.set(0);
        Job<Boolean> job = session.submit((camera, progress) -> {
            PreviewFetcher fetcher = new PreviewFetcher(camera.storage(), into, progress);
            CameraContents read = fetcher.list();
            report(mine, () -> listed(read));
            if (withPreviews) {
                fetcher.confirm();
                report(mine, () -> setConfirmed(true));
                if (first.filter(read.items()::contains).isPresent()) {
                    fetcher.fetchWhole(first.get());
                }
                fetcher.fetch(read, check);
            }
            return true;
        });
        job.onProgress(state -> report(mine, () -> wholeFraction.set(state.fraction())));
        reading = Optional.of(job);
        context.tasks().watch(job, done -> rested.fire(), this::failed);
    }

    /** What a reading says after it was stopped may be about another camera. */
    private void report(int from, Runnable change) {
        context.tasks().later(() -> {
            if (from == newestReading) {
                change.run();
            }
        });
    }

    private void stopReading() {
        newestReading++;
        reading.ifPresent(Job::cancel);
        reading = Optional.empty();
    }

    private void listed(CameraContents read) {
        listingDue = false;
        show(Optional.of(read));
        listed.fire();
    }

    private void show(Optional<CameraContents> read) {
        List<CameraItem> items = read.map(CameraContents::items).orElse(List.of());
        if (!items.equals(selection.items())) {
            selection.items().setAll(items);
        }
        contents.set(read);
    }

    private void setConfirmed(boolean now) {
        confirmed = now;
        changed.fire();
    }

    private boolean lacksWhole(CameraItem item) {
        return seenEntryOf(item).flatMap(SeenEntry::whole).isEmpty();
    }

    private void forget() {
        seen = nothingSeen();
        badges.startAfresh();
    }

    private SeenEntries nothingSeen() {
        return new SeenEntries(() -> context.tasks().later(() -> {
            badges.compare();
            changed.fire();
        }));
    }
}
