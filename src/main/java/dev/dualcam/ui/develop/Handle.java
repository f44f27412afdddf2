package dev.dualcam.ui.develop;

import java.util.Arrays;
import java.util.Optional;

/** The corners and sides of the crop frame, by the points of the compass. */
enum Handle {
    NW(-1, -1),
    N(0, -1),
    NE(1, -1),
    W(-1, 0),
    E(1, 0),
    SW(-1, 1),
    S(0, 1),
    SE(1, 1);

    /** Which side it moves: -1 for the left or top, 1 for the right or bottom, 0 for neither. */
    final int across;

    final int down;

    Handle(int across, int down) {
        this.across = across;
        this.down = down;
    }

    static Optional<Handle> of(int across, int down) {
        return Arrays.stream(values())
                .filter(handle -> handle.across == across && handle.down == down)
                .findFirst();
    }
}
