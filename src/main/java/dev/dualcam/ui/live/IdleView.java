package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.ScreenContext;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** What stands in for the picture while there is none: why not, and how to get one. */
final class IdleView {
    private final LiveViewModel live;
    private final EmptyState view;

    IdleView(ScreenContext context, LiveViewModel live, Runnable start) {
        this.live = live;
        view = new EmptyState(
                Feather.VIDEO,
                "",
                "",
                Nodes.shownWhen(
                        live.state.isEqualTo(LiveViewModel.State.STOPPED),
                        Buttons.primary(TEXTS.get("start"), Feather.PLAY, start)),
                Nodes.shownWhen(
                        live.state.isEqualTo(LiveViewModel.State.NO_CAMERA),
                        Buttons.plain(
                                TEXTS.get("connect"), () -> context.place().set(Place.CAMERA))));
        view.getStyleClass().add("idle");
        Nodes.shownWhen(live.frame.isNull(), view);
        live.state.subscribe(state -> describe());
        live.problem.subscribe(problem -> describe());
        live.mode.subscribe(mode -> describe());
    }

    Node view() {
        return view;
    }

    private void describe() {
        String problem = live.problem.get();
        boolean webcam = live.state.get() == LiveViewModel.State.STOPPED && live.is(LiveMode.Kind.ERASING_VIDEO);
        view.heading().set(problem.isEmpty() ? TEXTS.of("idle.heading", live.state.get()) : TEXTS.get("idle.failed"));
        view.message()
                .set(
                        !problem.isEmpty()
                                ? problem
                                : webcam ? TEXTS.get("idle.webcam") : TEXTS.of("idle.message", live.state.get()));
    }
}
