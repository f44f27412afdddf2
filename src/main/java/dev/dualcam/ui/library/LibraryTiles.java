package dev.dualcam.ui.library;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Sound;
import dev.dualcam.service.clip.OpenClip;
import dev.dualcam.ui.grid.ArtCache;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Tasks;
import java.io.IOException;
import java.util.Optional;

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
        TileArt art = previews.get(shown.likeness());
        return new TileFace(art, shown.name(), TileFace.lengthOf(seconds(shown.item(), art)), false);
    }

    private static double seconds(Item item, TileArt art) {
        Optional<EntryHeader> header = item.first().header();
        if (item.kind() == ItemKind.CLIP) {
            ClipSettings edits = OpenClip.settings(item);
            int frames = item.entries().size();
            double natural = header.flatMap(EntryHeader::format).orElseThrow().clipFramesPerSecond();
            return (edits.lastFrame(frames) - edits.firstFrame(frames) + 1) / edits.rateOr(natural);
        }
        if (item.kind() == ItemKind.MEMO) {
            return (double) header.orElseThrow().sizeBytes() / Sound.CAMERA_RATE_HZ;
        }
        return art instanceof TileArt.Thumbnail recording ? recording.seconds() : 0;
    }

    private static TileArt preview(LibraryItem shown, int side) throws IOException {
        Roll roll = shown.roll();
        Item item = shown.item();
        return switch (item.kind()) {
            case PICTURE, PHOTO, CLIP -> TileArtist.of(roll.frame(item), shown.developSettings(), side);
            case MEMO -> TileArtist.ofMemo(roll.bytes(item.first()), Memos.settings(item));
            case RECORDING -> TileArtist.ofVideo(roll.file(item.first()), side);
            case UNKNOWN -> TileArt.UNKNOWN;
        };
    }
}
