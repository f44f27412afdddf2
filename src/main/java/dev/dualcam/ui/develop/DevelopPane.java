package dev.dualcam.ui.develop;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Theming;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;

/** The Library's viewer for a still while it is being developed. B shows it unedited; Escape puts a tool down. */
public final class DevelopPane implements Screen {
    private final DevelopViewModel model;
    private final BorderPane root = new BorderPane();

    /** {@code selection} is what "Apply to selection" acts on, and may include the item. */
    public DevelopPane(ScreenContext context, Roll roll, Item item, List<Item> selection) {
        model = new DevelopViewModel(context, roll, item, selection);
        DevelopControls controls = new DevelopControls(model);
        controls.disableProperty().bind(model.problem().map(problem -> !problem.isEmpty()));
        root.setCenter(new PreviewView(model));
        root.setRight(controls);
        root.setOnKeyPressed(this::keyPressed);
        Theming.attach(root, DevelopPane.class, "develop.css");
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
        model.save();
    }

    @Override
    public void close() {
        model.save();
    }

    private void keyPressed(KeyEvent key) {
        if (key.getCode() == KeyCode.B && !key.isShortcutDown()) {
            model.showingBefore.set(!model.showingBefore.get());
            key.consume();
        } else if (key.getCode() == KeyCode.ESCAPE && model.tool.get() != Tool.NONE) {
            model.tool.set(Tool.NONE);
            root.requestFocus();
            key.consume();
        }
    }
}
