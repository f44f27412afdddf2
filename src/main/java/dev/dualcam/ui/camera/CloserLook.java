package dev.dualcam.ui.camera;

import dev.dualcam.service.contents.CameraItem;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Which picture or clip is on show at full size, if any. Stepping passes over memos, and the grid's cursor follows. */
final class CloserLook {

    private final TileSource source;
    private final ReadOnlyObjectWrapper<Optional<CameraItem>> item = new ReadOnlyObjectWrapper<>(Optional.empty());

    CloserLook(TileSource source) {
        this.source = source;
        source.selection().items().subscribe(() -> {
            if (position() == 0) {
                close();
            }
        });
    }

    ReadOnlyObjectProperty<Optional<CameraItem>> item() {
        return item.getReadOnlyProperty();
    }

    /** Does nothing for an item that has no picture. */
    void open(CameraItem wanted) {
        if (pictures().contains(wanted)) {
            source.selection().moveTo(source.selection().items().indexOf(wanted));
            item.set(Optional.of(wanted));
        }
    }

    /** Opens the item at the grid's cursor or, if that has no picture, the first that has. */
    void openAtCursor() {
        List<CameraItem> pictures = pictures();
        if (!pictures.isEmpty()) {
            CameraItem atCursor =
                    source.selection().items().get(source.selection().cursor().get());
            open(pictures.contains(atCursor) ? atCursor : pictures.get(0));
        }
    }

    void close() {
        item.set(Optional.empty());
    }

    void step(int by) {
        int next = position() + by;
        if (item.get().isPresent() && next >= 1 && next <= count()) {
            open(pictures().get(next - 1));
        }
    }

    /** From 1; 0 if nothing is on show. */
    int position() {
        return item.get().map(pictures()::indexOf).orElse(-1) + 1;
    }

    int count() {
        return pictures().size();
    }

    boolean isChosen() {
        return item.get().filter(source.selection()::contains).isPresent();
    }

    void toggleChosen() {
        item.get().map(source.selection().items()::indexOf).ifPresent(source.selection()::toggle);
    }

    private List<CameraItem> pictures() {
        return source.selection().items().stream()
                .filter(each -> each.header().isPicture())
                .toList();
    }
}
