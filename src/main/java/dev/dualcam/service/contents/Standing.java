package dev.dualcam.service.contents;

import dev.dualcam.library.SavedEntries;

/** Whether the library has something, from the least safe answer to the safest. */
public enum Standing {
    NEW,

    /** The library has an entry with the same header, but too little has been read to tell if it is this one. */
    UNCHECKED,

    /** Its only copy is in Recently deleted, where it counts as saved until that is emptied. */
    RECENTLY_DELETED,
    SAVED;

    public static Standing of(SavedEntries.Copy copy) {
        return copy.isDeleted() ? RECENTLY_DELETED : SAVED;
    }

    public Standing orLessSafe(Standing other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public boolean isSaved() {
        return this == SAVED || this == RECENTLY_DELETED;
    }
}
