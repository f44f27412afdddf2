package dev.dualcam.ui.library;

import atlantafx.base.theme.Styles;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Texts;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;

/** Says above the viewer that an item is retouched or has lost its original, and changes between its versions. */
final class RetouchBanner {
    private static final Texts TEXTS = Texts.of(RetouchBanner.class);

    private final ObjectProperty<RetouchState> state = new SimpleObjectProperty<>(RetouchState.PLAIN);
    private final NewestTask reading;
    private final Banner banner;
    private Optional<LibraryItem> shown = Optional.empty();

    RetouchBanner(Tasks tasks, ItemEdits edits) {
        reading = tasks.newest();
        Button other = Buttons.plain(
                "", () -> shown.ifPresent(item -> edits.showRetouch(item, state.get() == RetouchState.SET_ASIDE)));
        other.textProperty()
                .bind(state.map(now -> TEXTS.get(now == RetouchState.SET_ASIDE ? "retouch.show" : "retouch.setAside")));
        ObservableValue<Boolean> hasTwo =
                state.map(now -> now == RetouchState.RETOUCHED || now == RetouchState.SET_ASIDE);
        banner = new Banner(Feather.INFO, Nodes.shownWhen(hasTwo, other));
        banner.text().bind(state.map(now -> now == RetouchState.PLAIN ? "" : TEXTS.of("retouch", now)));
        hasTwo.subscribe(calm -> banner.pseudoClassStateChanged(Styles.STATE_ACCENT, calm));
    }

    Node view() {
        return banner;
    }

    ObservableValue<RetouchState> state() {
        return state;
    }

    void show(Optional<LibraryItem> item) {
        if (!item.equals(shown)) {
            state.set(RetouchState.PLAIN);
        }
        shown = item;
        reading.cancel();
        // The viewer itself says why an item cannot be read.
        item.ifPresent(each ->
                reading.run(progress -> RetouchState.of(each), state::set, failure -> state.set(RetouchState.PLAIN)));
    }
}
