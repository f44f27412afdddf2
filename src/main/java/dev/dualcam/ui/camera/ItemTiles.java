package dev.dualcam.ui.camera;

import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Library;
import dev.dualcam.library.RollCamera;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.ui.grid.Badge;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.grid.TileArtist;
import dev.dualcam.ui.grid.TileFace;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The grid of a {@link TileSource}, whose tiles fill in the background. */
final class ItemTiles {
    private static final Texts TEXTS = Texts.of(ItemTiles.class);

    final TileGrid<CameraItem> grid;
    final Painter painter = new Painter(TileArtist.longestSide());

    private final WindowContext context;
    private final TileSource source;
    private final NewestTask painting;
    private Map<CameraItem, SeenEntry> asked = Map.of();
    private Map<CameraItem, TileArt> art = Map.of();

    ItemTiles(WindowContext context, TileSource source, String name) {
        this.context = context;
        this.source = source;
        painting = context.tasks().newest();
        grid = new TileGrid<>(name, source.selection(), this::faceOf);
        source.changed().listen(() -> paint(false));
        // The look and the camera's profile are changed on other screens.
        context.place().subscribe(place -> paint(place == Place.CAMERA));
    }

    static String captionOf(CameraItem item) {
        return TEXTS.get("caption." + item.kind().id(), item.firstIndex() + 1);
    }

    private TileFace faceOf(CameraItem item) {
        Badge badge =
                switch (source.statusOf(item)) {
                    case SAVED -> Badge.SAVED;
                    case RECENTLY_DELETED -> Badge.DELETED;
                    case NEW, UNCHECKED -> Badge.NONE;
                };
        TileArt picture = asked.containsKey(item) ? art.getOrDefault(item, TileArt.LOADING) : TileArt.LOADING;
        return new TileFace(picture, captionOf(item), TileFace.lengthOf(item.seconds()), badge);
    }

    private void paint(boolean evenIfUnchanged) {
        grid.refresh();
        List<CameraItem> items = List.copyOf(source.selection().items());
        Map<CameraItem, SeenEntry> seen = new HashMap<>();
        items.forEach(item -> source.seenEntryOf(item).ifPresent(seenEntry -> seen.put(item, seenEntry)));
        if (seen.equals(asked) && !evenIfUnchanged) {
            return;
        }
        asked = seen;
        DevelopSettings look = context.settings().get().saving().developSettings();
        Library library = context.library();
        RollCamera camera = source.camera();
        painting.run(
                progress -> painter.tiles(
                        items, seen, new Painter.Style(look, library.profileFor(camera), camera.monochrome())),
                drawn -> {
                    art = drawn;
                    grid.refresh();
                });
    }
}
