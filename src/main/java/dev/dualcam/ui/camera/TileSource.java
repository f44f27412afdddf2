package dev.dualcam.ui.camera;

import dev.dualcam.library.RollCamera;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SaveStatus;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.kit.Signal;
import java.util.Optional;

/** Items that are not in a roll, to be shown as tiles: what a camera lists, or what was found in its memory. */
interface TileSource {

    Selection<CameraItem> selection();

    /** Fired when anything has changed that a tile or a count shows. */
    Signal changed();

    /** The camera that took them. */
    RollCamera camera();

    /** What has been read of the item's first entry. */
    Optional<SeenEntry> seenEntryOf(CameraItem item);

    SaveStatus statusOf(CameraItem item);
}
