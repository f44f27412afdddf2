package dev.dualcam.sdk;

import dev.dualcam.service.contents.CameraItem;
import java.time.Duration;

/** A picture, a whole clip or a memo in a camera's memory, as it was when the camera was listed. */
public final class StoredItem {
    /** What an item is. Later releases may add kinds. */
    public enum Kind {
        /** One still picture. */
        PICTURE,
        /** A run of frames from continuous capture. */
        CLIP,
        /** Recorded sound. */
        MEMO,
        /** Something that Dualcam does not understand. A download still saves its bytes. */
        UNKNOWN
    }

    private final CameraItem item;

    StoredItem(CameraItem item) {
        this.item = item;
    }

    /** {@return its place in the camera, from 1, which is also the number in its file's name} */
    public int number() {
        return item.firstIndex() + 1;
    }

    /** {@return what it is} */
    public Kind kind() {
        return Kind.valueOf(item.kind().name());
    }

    /** {@return the camera's entries that it takes up: a clip's frames, and otherwise 1} */
    public int entryCount() {
        return item.entryCount();
    }

    /** {@return the length of a clip or a memo, and otherwise zero} */
    public Duration duration() {
        return Duration.ofMillis(Math.round(item.seconds() * 1000));
    }

    @Override
    public String toString() {
        return item.kind().id() + " " + number();
    }
}
