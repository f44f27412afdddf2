package dev.dualcam.ui.memo;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.waveform.Playback;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A slim player, for under the picture that a memo is attached to. */
public final class MemoStrip implements Screen {
    private final MemoViewModel model;
    private final VBox root;

    public MemoStrip(LibraryContext context, Roll roll, Item memo) {
        this(context, roll, memo, Speaker.system());
    }

    MemoStrip(LibraryContext context, Roll roll, Item memo, Speaker speaker) {
        model = new MemoViewModel(context, roll, memo, speaker);
        Playback playback = model.playback();
        Node controls = Nodes.row(
                MemoControls.playButton(model),
                Nodes.growing(MemoControls.waveform(model)),
                MemoControls.clock(playback),
                MemoControls.volume(playback));
        root = Nodes.styled(new VBox(MemoControls.problem(model), Nodes.styled(controls, "transport")), "memo-strip");
        Theming.attach(root, MemoStrip.class, "memo.css");
    }

    @Override
    public Node view() {
        return root;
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
