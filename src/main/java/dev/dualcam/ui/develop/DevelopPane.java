package dev.dualcam.ui.develop;

import static dev.dualcam.ui.develop.DevelopViewModel.TEXTS;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Theming;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The Library's viewer for a still while it is being developed. docs/editing.md lists its keys. */
public final class DevelopPane implements Screen {
    private final DevelopViewModel model;
    private final Tasks tasks;
    private final BorderPane root = new BorderPane();

    /** {@code selection} is what "Apply to selection" acts on, and may include the item. */
    public DevelopPane(LibraryContext context, Roll roll, Item item, List<Item> selection) {
        tasks = context.tasks();
        model = new DevelopViewModel(context, roll, item, selection);
        DevelopControls controls = new DevelopControls(model);
        controls.disableProperty().bind(model.problem().map(problem -> !problem.isEmpty()));
        root.setCenter(new PreviewView(model));
        root.setRight(controls);
        root.setTop(retouchBanner());
        // Each press of the mouse starts a step of its own, even on the slider that was moved last.
        root.addEventFilter(MouseEvent.MOUSE_PRESSED, press -> model.edits.history.endStep());
        root.sceneProperty().flatMap(Scene::focusOwnerProperty).subscribe(this::keepFocus);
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
        model.edits.save();
    }

    @Override
    public void close() {
        model.edits.close();
    }

    private Node retouchBanner() {
        Banner banner =
                new Banner(Feather.EDIT_2, Buttons.plain(TEXTS.get("retouch.useOwn"), model.edits::setRetouchAside));
        banner.text().bind(model.edits.retouched().map(retouched -> retouched ? TEXTS.get("retouch") : ""));
        return banner;
    }

    /** A control that is hidden or disabled passes the focus on, perhaps out of the pane, and the keys with it. */
    private void keepFocus(@Nullable Node lost, @Nullable Node gained) {
        boolean inside = false;
        boolean usable = true;
        for (Node node = lost; node != null && !inside; node = node.getParent()) {
            inside = node.equals(root);
            usable &= node.isVisible() && !node.isDisabled();
        }
        if (inside && !usable) {
            tasks.later(root::requestFocus);
        }
    }

    private void keyPressed(KeyEvent key) {
        if (!model.problem().getValue().isEmpty() || key.isAltDown()) {
            return;
        }
        Optional<Runnable> action = key.isShortcutDown() ? shortcut(key) : plainKey(key);
        action.ifPresent(chosen -> {
            chosen.run();
            key.consume();
        });
    }

    private Optional<Runnable> shortcut(KeyEvent key) {
        return switch (key.getCode()) {
            case Z -> Optional.of(key.isShiftDown() ? model.edits::redo : model.edits::undo);
            case Y -> Optional.of(model.edits::redo);
            default -> Optional.empty();
        };
    }

    private Optional<Runnable> plainKey(KeyEvent key) {
        Tool tool = model.tool.get();
        return switch (key.getCode()) {
            case B -> Optional.of(() -> model.showingBefore.set(!model.showingBefore.get()));
            case C -> Optional.of(() -> model.toggle(Tool.CROP));
            case X -> tool == Tool.CROP ? Optional.of(model.cropping::turnFrame) : Optional.empty();
            case ESCAPE, ENTER -> tool == Tool.NONE ? Optional.empty() : Optional.of(() -> model.tool.set(Tool.NONE));
            default -> Optional.empty();
        };
    }
}
