package dev.dualcam.service.contents;

import dev.dualcam.library.SavedEntries;

/** Whether the library has something, from the least safe answer to the safest. */
public enum SaveStatus {
    NEW,

    /** The library has an entry with the same header, but too little has been read to tell if it is this one. */
    UNCHECKED,

    /** Its only copy is in Recently deleted, where it counts as saved until that is emptied. */
    RECENTLY_DELETED,
    SAVED;

    public static SaveStatus of(SavedEntries.Copy copy) {
        return copy.isDeleted() ? RECENTLY_DELETED : SAVED;
    }

    public SaveStatus orLessSafe(SaveStatus other) {
        return compareTo(other) <= 0 ? this : other;
    }

    public boolean isSaved() {
        return this == SAVED || this == RECENTLY_DELETED;
    }
}
