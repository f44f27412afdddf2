package dev.dualcam.ui.library;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.ui.grid.ArtCache;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Tasks;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** Gives the grid a face for each item, and makes the previews from the originals. */
final class LibraryTiles {
    private final ArtCache<LibraryItem.Likeness> previews;

    LibraryTiles(Tasks tasks) {
        int side = TileArtist.longestSide();
        previews = new ArtCache<>(tasks, likeness -> preview(likeness.of(), side));
    }

    TileGrid<LibraryItem> grid(String name, Selection<LibraryItem> selection) {
        TileGrid<LibraryItem> grid = new TileGrid<>(name, selection, this::face);
        grid.nearby()
                .subscribe(() -> previews.want(
                        grid.nearby().get().stream().map(LibraryItem::likeness).toList()));
        previews.arrived().listen(grid::refresh);
        return grid;
    }

    private TileFace face(LibraryItem shown) {
        List<EntryHeader> headers = shown.item().entries().stream()
                .flatMap(entry -> entry.header().stream())
                .toList();
        String length = headers.isEmpty() ? "" : TileFace.lengthOf(new CameraItem(0, headers).seconds());
        return new TileFace(previews.get(shown.likeness()), shown.name(), length, false);
    }

    private static TileArt preview(LibraryItem shown, int side) throws IOException {
        Roll roll = shown.roll();
        Item item = shown.item();
        return switch (item.kind()) {
            case PICTURE, PHOTO, CLIP -> TileArtist.of(roll.frame(item), shown.developSettings(), side);
            case MEMO -> TileArtist.ofMemo(roll.bytes(item.first()), Memos.settings(item));
            case RECORDING -> new TileArt.Symbol(Optional.of(Feather.FILM));
            case UNKNOWN -> TileArt.UNKNOWN;
        };
    }
}
