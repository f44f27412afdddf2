package dev.dualcam.ui.camera;

import dev.dualcam.camera.Storage;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Library;
import dev.dualcam.library.memo.MemoSettings;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.contents.CameraContents;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.Preview;
import dev.dualcam.service.contents.PreviewFetcher;
import dev.dualcam.service.download.DownloadRequest;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Signal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableMap;
import javafx.collections.ObservableSet;

/** What the camera holds, kept up to date: the items first, and then a preview of each as it arrives. */
final class CameraListing {
    final Selection<CameraItem> selection = new Selection<>(FXCollections.observableArrayList());
    /** Fired when the items have been read. */
    final Signal listed = new Signal();

    /** Fired when anything has changed that a tile or a count shows. */
    final Signal changed = new Signal();

    private final ScreenContext context;
    private final ObservableMap<CameraItem, TileArt> art = FXCollections.observableHashMap();
    private final ObservableSet<Integer> savedIndexes = FXCollections.observableSet(new HashSet<>());
    private final Set<CameraItem> looked = new HashSet<>();
    private final ReadOnlyObjectWrapper<Optional<CameraContents>> contents =
            new ReadOnlyObjectWrapper<>(Optional.empty());
    private final int side = TileArtist.longestSide();
    private Optional<Job<?>> previewing = Optional.empty();
    private boolean previewsWanted;

    CameraListing(ScreenContext context) {
        this.context = context;
        art.subscribe(changed::fire);
        savedIndexes.subscribe(changed::fire);
        selection.items().subscribe(changed::fire);
        selection.selected().subscribe(chosen -> changed.fire());
        context.camera().subscribe((before, after) -> {
            stopPreviews();
            show(Optional.empty());
        });
    }

    /** Empty until the camera has been read. */
    ReadOnlyObjectProperty<Optional<CameraContents>> contents() {
        return contents.getReadOnlyProperty();
    }

    TileArt artOf(CameraItem item) {
        return art.getOrDefault(item, TileArt.LOADING);
    }

    boolean isSaved(CameraItem item) {
        return savedIndexes.containsAll(item.indexes());
    }

    List<CameraItem> unsaved() {
        return selection.items().stream().filter(item -> !isSaved(item)).toList();
    }

    /** Previews hold the camera's thread, so they give way whenever something else may need it. */
    void wantPreviews(boolean wanted) {
        previewsWanted = wanted;
        preview();
    }

    /** Reads the headers again. What is known of an item that is still there is kept. */
    void refresh() {
        CameraSession session = context.camera().get();
        if (session == null || !session.offers(Storage.class)) {
            return;
        }
        stopPreviews();
        Job<CameraContents> job = session.submit((camera, progress) -> CameraContents.read(camera.storage(), progress));
        context.tasks()
                .watch(
                        job,
                        read -> whileConnected(session, () -> {
                            show(Optional.of(read));
                            listed.fire();
                            preview();
                        }),
                        this::failed);
    }

    /** For when the library has changed under the Saved badges. */
    void lookAgain() {
        looked.clear();
        savedIndexes.clear();
        refresh();
    }

    /** Has a download fill the tiles and their badges as it goes. On serial, that sharpens the thumbnails. */
    DownloadRequest following(CameraSession session, DownloadRequest request) {
        Map<Integer, CameraItem> byIndex =
                selection.items().stream().collect(Collectors.toMap(CameraItem::firstIndex, item -> item));
        boolean monochrome = session.identity().monochrome();
        DevelopSettings look = look();
        return request.withOnSaved(
                        index -> Platform.runLater(() -> whileConnected(session, () -> savedIndexes.add(index))))
                .withOnRead((index, entry) -> {
                    CameraItem item = byIndex.get(index);
                    if (item != null && item.header().equals(entry.header())) {
                        Optional<RawFrame> frame = entry.header().format().map(any -> entry.toFrame(monochrome));
                        draw(session, new Preview(item, frame, Optional.of(entry), item.entryCount()), look, false);
                    }
                });
    }

    private void preview() {
        stopPreviews();
        CameraSession session = context.camera().get();
        List<CameraItem> lacking = selection.items().stream()
                .filter(item -> !looked.contains(item))
                .toList();
        if (session == null || !previewsWanted || lacking.isEmpty()) {
            return;
        }
        Library library = context.library();
        DevelopSettings look = look();
        Job<Boolean> job = session.submit((camera, progress) -> {
            PreviewFetcher.fetch(camera, library, lacking, preview -> draw(session, preview, look, true), progress);
            return true;
        });
        previewing = Optional.of(job);
        context.tasks().watch(job, done -> {}, this::failed);
    }

    /** Called on the camera's thread, which is spared the developing. */
    private void draw(CameraSession session, Preview preview, DevelopSettings look, boolean withBadge) {
        CameraItem item = preview.item();
        context.tasks()
                .run(
                        progress -> artOf(preview, look),
                        made -> whileConnected(session, () -> {
                            if (!selection.items().contains(item)) {
                                return;
                            }
                            looked.add(item);
                            art.put(item, made);
                            if (withBadge && preview.saved()) {
                                savedIndexes.addAll(item.indexes());
                            }
                        }));
    }

    private TileArt artOf(Preview preview, DevelopSettings look) {
        return switch (preview.item().kind()) {
            case MEMO ->
                preview.memo()
                        .map(memo -> TileArtist.ofMemo(memo.bytes(), MemoSettings.DEFAULT))
                        .orElse(TileArt.UNHEARD);
            case UNKNOWN -> TileArt.UNKNOWN;
            default ->
                preview.frame().map(frame -> TileArtist.of(frame, look, side)).orElse(TileArt.UNREADABLE);
        };
    }

    private DevelopSettings look() {
        return context.settings().get().saving().developSettings();
    }

    private void show(Optional<CameraContents> read) {
        List<CameraItem> items = read.map(CameraContents::items).orElse(List.of());
        looked.retainAll(items);
        art.keySet().retainAll(items);
        savedIndexes.retainAll(
                looked.stream().flatMap(item -> item.indexes().stream()).collect(Collectors.toSet()));
        selection.items().setAll(items);
        contents.set(read);
    }

    private void stopPreviews() {
        previewing.ifPresent(Job::cancel);
        previewing = Optional.empty();
    }

    private void whileConnected(CameraSession session, Runnable change) {
        if (session.equals(context.camera().get())) {
            change.run();
        }
    }

    /** The screen itself says that the camera was unplugged. */
    void failed(Throwable failure) {
        if (!(failure instanceof LinkException link && link.reason() == LinkException.Reason.UNPLUGGED)) {
            context.notices().failure(failure);
        }
    }
}
