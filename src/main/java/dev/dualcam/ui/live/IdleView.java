package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.WindowContext;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;

/** What stands in for the picture while there is none: why not, and how to get one. */
final class IdleView {
    private final LiveViewModel live;
    private final BooleanBinding atTheGate;
    private final EmptyState view;

    IdleView(WindowContext context, LiveViewModel live, Runnable start) {
        this.live = live;
        // The gate's check, and "Save everything first", are jobs; the webcam starts by itself when they are done.
        atTheGate = Bindings.createBooleanBinding(
                () -> live.state.get() == LiveViewModel.State.STOPPED
                        && live.is(LiveMode.Kind.ERASING_VIDEO)
                        && !context.jobs().running().isEmpty(),
                live.state,
                live.mode,
                context.jobs().running());
        view = new EmptyState(
                Feather.VIDEO,
                "",
                "",
                Nodes.shownWhen(
                        live.state.isEqualTo(LiveViewModel.State.STOPPED).and(atTheGate.not()),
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
        atTheGate.subscribe(waiting -> describe());
    }

    Node view() {
        return view;
    }

    private void describe() {
        LiveViewModel.State state = atTheGate.get() ? LiveViewModel.State.STARTING : live.state.get();
        if (!live.problem.get().isEmpty()) {
            say(TEXTS.get("idle.failed"), live.problem.get());
        } else if (state == LiveViewModel.State.STOPPED && live.is(LiveMode.Kind.ERASING_VIDEO)) {
            say(TEXTS.of("idle.heading", state), TEXTS.get("idle.webcam"));
        } else {
            say(TEXTS.of("idle.heading", state), TEXTS.of("idle.message", state));
        }
    }

    private void say(String heading, String message) {
        view.heading().set(heading);
        view.message().set(message);
    }
}
