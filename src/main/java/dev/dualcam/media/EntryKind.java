package dev.dualcam.media;

/** What an entry in a camera's memory holds. */
public enum EntryKind {
    PICTURE,
    CLIP_FRAME,
    MEMO,
    /** Neither a picture nor long enough to be sound. Its bytes are saved all the same. */
    UNKNOWN
}
