package dev.dualcam.service.contents;

import dev.dualcam.media.Entry;
import dev.dualcam.media.RawFrame;
import java.util.Optional;

/**
 * What can be shown of an item before it is saved.
 *
 * @param frame a picture or a clip's first frame: whole on USB, and the camera's own thumbnail on serial
 * @param memo a memo's samples, which are fetched only on USB
 * @param unsavedEntries how many of its entries the library lacks; good for a badge, but no ground for erasing
 */
public record Preview(CameraItem item, Optional<RawFrame> frame, Optional<Entry> memo, int unsavedEntries) {
    public boolean saved() {
        return unsavedEntries == 0;
    }
}
