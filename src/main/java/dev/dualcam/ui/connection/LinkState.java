package dev.dualcam.ui.connection;

/** Where the window stands with its camera. */
public enum LinkState {
    NONE,
    OPENING,
    READY,
    /** Open, but its last answer did not come: a serial cable is out, or the batteries are flat. */
    SILENT,
    UNPLUGGED,
    /** It could not be opened. */
    FAILED;

    LinkState then(LinkState next) {
        boolean allowed =
                switch (next) {
                    case NONE, OPENING -> true;
                    case READY -> this == OPENING || this == SILENT;
                    case SILENT -> this == READY;
                    case UNPLUGGED -> this == READY || this == SILENT || this == FAILED;
                    case FAILED -> this == OPENING;
                };
        if (!allowed) {
            throw new IllegalStateException("a camera cannot go from " + this + " to " + next);
        }
        return next;
    }
}
