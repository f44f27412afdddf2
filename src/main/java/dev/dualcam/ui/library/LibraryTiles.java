package dev.dualcam.ui.library;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Signal;
import java.util.Optional;

/** Gives the grid a face for each item. */
final class LibraryTiles {
    private LibraryTiles() {}

    static TileGrid<LibraryItem> grid(LibraryContext context, String name, Selection<LibraryItem> selection) {
        Signal arrived = new Signal();
        PreviewMaker maker = new PreviewMaker(context::editor, TileArtist.longestSide());
        PreviewCache<LibraryItem> previews = new PreviewCache<>(context.tasks(), maker::refresh, arrived::fire);
        TileGrid<LibraryItem> grid = new TileGrid<>(name, selection, item -> face(item, previews.get(item)));
        selection.items().subscribe(previews::invalidateAll);
        grid.nearby().subscribe(() -> {
            previews.want(grid.nearby().get());
            context.editors()
                    .setOnScreen(
                            grid.nearby().get().stream().map(LibraryItem::item).toList());
        });
        arrived.listen(grid::refresh);
        return grid;
    }

    private static TileFace face(LibraryItem shown, PreviewCache.Preview preview) {
        String length = TileFace.lengthOf(seconds(shown.item(), preview.art()));
        return new TileFace(
                preview.art(),
                shown.title(),
                length,
                preview.badge(),
                shown.item().favourite());
    }

    private static double seconds(Item item, TileArt art) {
        Optional<EntryHeader> header = item.first().header();
        if (item.kind() == ItemKind.CLIP) {
            ClipSettings edits = OpenClip.settings(item);
            int frames = item.entries().size();
            double natural = StillFormat.nearest(header.orElseThrow().width()).clipFramesPerSecond();
            return (edits.lastFrame(frames) - edits.firstFrame(frames) + 1) / edits.rateOr(natural);
        }
        if (item.kind() == ItemKind.MEMO) {
            return Memos.seconds(item);
        }
        return art instanceof TileArt.Thumbnail recording ? recording.seconds() : 0;
    }
}
