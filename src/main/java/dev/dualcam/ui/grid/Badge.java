package dev.dualcam.ui.grid;

import dev.dualcam.ui.kit.Texts;
import java.util.Optional;
import org.kordamp.ikonli.feather.Feather;

/** A word beside a tile's caption, on the state of its item. */
public enum Badge {
    NONE(Optional.empty()),
    SAVED(Optional.of(Feather.CHECK)),
    /** Its only saved copy is in Recently deleted. */
    DELETED(Optional.of(Feather.TRASH_2)),
    RETOUCHED(Optional.of(Feather.EDIT_2)),
    /** Its original is gone. */
    MISSING(Optional.of(Feather.ALERT_TRIANGLE)),
    DAMAGED(Optional.of(Feather.ALERT_TRIANGLE));

    private final Optional<Feather> icon;

    Badge(Optional<Feather> icon) {
        this.icon = icon;
    }

    Optional<Feather> icon() {
        return icon;
    }

    String text() {
        return this == NONE ? "" : Texts.of(Badge.class).of("badge", this);
    }
}
