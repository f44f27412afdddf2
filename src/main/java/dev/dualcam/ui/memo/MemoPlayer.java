package dev.dualcam.ui.memo;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.TrimSlider.Span;
import dev.dualcam.ui.waveform.Playback;
import dev.dualcam.ui.waveform.TrimView;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The Library's viewer for a memo. The space bar plays and pauses. */
public final class MemoPlayer implements Screen {
    private static final double SHORTEST_SECONDS = 0.1;

    private final MemoViewModel model;
    private final BorderPane root = new BorderPane();

    public MemoPlayer(LibraryContext context, Roll roll, Item memo) {
        this(context, roll, memo, Speaker.system());
    }

    MemoPlayer(LibraryContext context, Roll roll, Item memo, Speaker speaker) {
        model = new MemoViewModel(context, roll, memo, speaker);
        Playback playback = model.playback();
        ObservableValue<Boolean> editable = model.substituted().map(substituted -> !substituted);
        Node stage = Nodes.styled(
                new StackPane(
                        Nodes.shownWhen(editable, trimView(model)),
                        Nodes.shownWhen(model.substituted(), MemoControls.waveform(model))),
                "stage",
                "padded");
        Node transport = Nodes.row(
                MemoControls.playButton(model),
                Nodes.growing(MemoControls.seekSlider(playback)),
                MemoControls.clock(playback),
                MemoControls.volume(playback));
        root.setCenter(
                new VBox(MemoControls.problem(model), Nodes.growing(stage), Nodes.styled(transport, "transport")));
        root.setRight(Nodes.shownWhen(editable, Nodes.styled(Nodes.scrolling(new MemoOptions(model)), "side-panel")));
        root.getStyleClass().add("memo-player");
        Theming.attach(root, MemoPlayer.class, "memo.css");
        root.addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.SPACE && !(press.getTarget() instanceof ButtonBase)) {
                playback.toggle();
                press.consume();
            }
        });
    }

    private static Node trimView(MemoViewModel model) {
        TrimView view = new TrimView(model.playback(), SHORTEST_SECONDS, kept -> model.trim(kept.start(), kept.end()));
        model.settings()
                .subscribe(settings -> view.showSpans(
                        new Span(0, model.wholeSeconds()),
                        new Span(model.kept().startSeconds(), model.kept().endSeconds())));
        model.drawing().subscribe(drawing -> view.showOutlines(drawing.whole(), drawing.heard()));
        return view;
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        root.requestFocus();
    }

    @Override
    public void hidden() {
        model.playback().pause();
    }

    @Override
    public void close() {
        hidden();
        model.close();
    }
}
