package dev.dualcam.ui.camera;

import dev.dualcam.develop.Pictures;
import dev.dualcam.media.Picture;
import dev.dualcam.service.contents.CameraItem;
import dev.dualcam.service.contents.SeenEntry;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** One picture that is not yet in a roll, as large as fits, in place of the page with its grid. */
final class CloserLookPage {
    private static final Texts TEXTS = Texts.of(CloserLookPage.class);

    /** JavaFX enlarges an image into blocks, so it is given one that it will rather shrink. */
    private static final int LEAST_WIDTH = 1000;

    final CloserLook look;

    private final TileSource source;
    private final ItemTiles tiles;
    private final NewestTask developing;
    private final FittedImage image = Nodes.styled(new FittedImage(), "stage", "padded");
    private final Label status = Labels.muted("");
    private final ProgressBar progress = new ProgressBar();
    private final CheckBox chosen = new CheckBox(TEXTS.get("look.choose"));
    private final Button previous;
    private final Button next;
    private final Page page;
    private Optional<SeenEntry> shown = Optional.empty();

    /** {@code arrived} is how much has been read of a picture that is not yet whole. */
    CloserLookPage(WindowContext context, TileSource source, ItemTiles tiles, ObservableValue<Number> arrived) {
        this.source = source;
        this.tiles = tiles;
        look = new CloserLook(source);
        developing = context.tasks().newest();
        previous = Buttons.icon(TEXTS.get("look.previous"), Feather.CHEVRON_LEFT, () -> look.step(-1));
        next = Buttons.icon(TEXTS.get("look.next"), Feather.CHEVRON_RIGHT, () -> look.step(1));
        chosen.setOnAction(event -> look.toggleChosen());
        progress.progressProperty().bind(arrived);
        progress.setAccessibleText(TEXTS.get("look.reading"));
        image.setId("closer-look");
        image.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        image.setFocusTraversable(true);
        page = new Page("", chosen, previous, next);
        page.lead(Buttons.icon(TEXTS.get("look.back"), Feather.ARROW_LEFT, look::close));
        page.setCenter(image);
        page.setBottom(Nodes.shownWhen(
                status.textProperty().isNotEmpty(), Nodes.styled(Nodes.row(progress, status), "look-status")));
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
        tiles.grid.input().onLook(look::open);
        source.changed().listen(this::describe);
        look.item().subscribe(this::describe);
    }

    /** The given page, with this one in its place while a picture is on show. */
    Node over(Page gridPage) {
        ObservableValue<Boolean> open = look.item().map(Optional::isPresent);
        StackPane both = new StackPane(Nodes.shownWhen(open.map(is -> !is), gridPage), Nodes.shownWhen(open, page));
        open.subscribe((before, after) -> focus());
        return both;
    }

    /** Gives the keyboard to whichever of the two is on show. */
    void focus() {
        (look.item().get().isPresent() ? image : tiles.grid).requestFocus();
    }

    private void describe() {
        Optional<CameraItem> item = look.item().get();
        Optional<SeenEntry> seenEntry = item.flatMap(source::seenEntryOf);
        if (!seenEntry.equals(shown)) {
            shown = seenEntry;
            develop(seenEntry);
        }
        if (item.isEmpty()) {
            return;
        }
        page.title().set(ItemTiles.captionOf(item.get()));
        image.setAccessibleText(page.title().get());
        page.subtitle()
                .set(TEXTS.get(
                        "look.position", look.position(), look.count(), TEXTS.of("look", source.statusOf(item.get()))));
        chosen.setSelected(look.isChosen());
        disable(previous, look.position() == 1);
        disable(next, look.position() == look.count());
        boolean unreadable = seenEntry.filter(SeenEntry::unreadable).isPresent();
        boolean whole = seenEntry.flatMap(SeenEntry::whole).isPresent();
        status.setText(whole ? "" : TEXTS.get(unreadable ? "look.unreadable" : "look.reading"));
        progress.setVisible(!unreadable);
    }

    private void develop(Optional<SeenEntry> seenEntry) {
        if (seenEntry.isEmpty()) {
            developing.cancel();
            image.image().set(null);
            return;
        }
        developing.run(
                any -> tiles.painter
                        .large(seenEntry.get())
                        .map(CloserLookPage::enlarged)
                        .map(Images::of),
                picture -> image.image().set(picture.orElse(null)));
    }

    private static Picture enlarged(Picture picture) {
        int factor = (LEAST_WIDTH + picture.width() - 1) / picture.width();
        return Pictures.scale(picture, picture.width() * factor, picture.height() * factor);
    }

    /** The focus would otherwise fall to the sidebar, and the keys with it. */
    private void disable(Button button, boolean disabled) {
        if (disabled && button.isFocused()) {
            image.requestFocus();
        }
        button.setDisable(disabled);
    }

    private void keyPressed(KeyEvent event) {
        KeyCode key = event.getCode();
        if (key == KeyCode.LEFT || key == KeyCode.PAGE_UP) {
            look.step(-1);
        } else if (key == KeyCode.RIGHT || key == KeyCode.PAGE_DOWN) {
            look.step(1);
        } else if (key == KeyCode.ESCAPE || (key == KeyCode.ENTER && image.isFocused())) {
            look.close();
        } else if (key == KeyCode.SPACE && image.isFocused()) {
            look.toggleChosen();
        } else {
            return;
        }
        event.consume();
    }
}
