package dev.dualcam.ui.library;

import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.ui.clip.ClipViewer;
import dev.dualcam.ui.develop.DevelopPane;
import dev.dualcam.ui.grid.Selection;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.memo.MemoPlayer;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The Library's second page: one item, large, with arrow keys to its neighbours. */
final class ViewerPage {
    private static final Texts TEXTS = Texts.of(ViewerPage.class);

    private record Shown(LibraryItem item, boolean developing) {}

    private final LibraryContext context;
    private final Selection<LibraryItem> selection;
    private final Viewing viewing;
    private final Commands commands;
    private final RetouchBanner retouch;
    private final BorderPane body = new BorderPane();

    private final StillViewer stills;
    private final Button previous;
    private final Button next;
    private final ToggleButton develop = new ToggleButton(TEXTS.get("develop"), new FontIcon(Feather.SLIDERS));
    private final BooleanProperty isFavourite = new SimpleBooleanProperty();
    private final BooleanProperty deleted = new SimpleBooleanProperty();
    private final Page page;
    private Optional<Shown> shown = Optional.empty();
    private Optional<Screen> content = Optional.empty();

    ViewerPage(LibraryContext context, Selection<LibraryItem> selection, Commands commands, Viewing viewing) {
        this.context = context;
        this.selection = selection;
        this.viewing = viewing;
        this.commands = commands;
        stills = new StillViewer(context, commands.edits);
        retouch = new RetouchBanner(context.tasks(), commands.edits);
        body.setTop(retouch.view());
        body.setMinSize(0, 0);
        ToggleButton favourite = Buttons.iconToggle(TEXTS.get("favourite"), Feather.HEART, isFavourite);
        favourite.setOnAction(event -> commands.edits.toggleFavourite(current()));
        previous = Buttons.icon(TEXTS.get("previous"), Feather.CHEVRON_LEFT, () -> viewing.step(-1));
        next = Buttons.icon(TEXTS.get("next"), Feather.CHEVRON_RIGHT, () -> viewing.step(1));
        develop.selectedProperty().bindBidirectional(viewing.developing);
        page = new Page(
                "",
                previous,
                next,
                Nodes.shownWhen(
                        deleted.not(),
                        Nodes.row(
                                favourite,
                                develop,
                                Buttons.plain(
                                        TEXTS.get("export"), Feather.SHARE, () -> commands.exports.ask(current())),
                                PopUpMenu.button(() -> Command.menu(commands.forItems(current()))))),
                Nodes.shownWhen(
                        deleted,
                        Buttons.plain(
                                TEXTS.get("restore"), Feather.ROTATE_CCW, () -> commands.edits.restore(current()))));
        page.setCenter(body);
        page.lead(Buttons.icon(TEXTS.get("back"), Feather.ARROW_LEFT, viewing::close));
        page.addEventFilter(KeyEvent.KEY_PRESSED, this::takeArrowsFromButtons);
        page.setOnKeyPressed(this::keyPressed);
        viewing.item().subscribe(this::refresh);
        viewing.developing.subscribe(on -> refresh());
        // A player reads its file once, so it starts anew when another version takes that file's place.
        retouch.state().subscribe((before, now) -> {
            if (shown.filter(each -> !each.item().kind().isStill()).isPresent()) {
                replaceContent(viewing.item().get().map(item -> new Shown(item, false)));
            }
        });
    }

    Node view() {
        return page;
    }

    Optional<Screen> content() {
        return content;
    }

    private List<LibraryItem> current() {
        return viewing.item().get().stream().toList();
    }

    private void refresh() {
        Optional<LibraryItem> item = viewing.item().get();
        Optional<Shown> wanted = item.map(each -> new Shown(each, each.canBeDeveloped() && viewing.developing.get()));
        if (!wanted.equals(shown)) {
            replaceContent(wanted);
        }
        // The Develop pane speaks of a retouch itself.
        retouch.show(wanted.filter(each -> !each.developing()).map(Shown::item));
        if (item.isPresent()) {
            describe(item.get());
            if (content.equals(Optional.of(stills))) {
                stills.show(item.get());
            }
        }
    }

    private void replaceContent(Optional<Shown> wanted) {
        shown = wanted;
        content.ifPresent(Screen::hidden);
        content.ifPresent(Screen::close);
        content = wanted.map(this::viewerOf);
        body.setCenter(content.map(Screen::view).orElse(null));
        content.ifPresent(Screen::shown);
        keepFocus();
    }

    /** For when the page has been put on show, before which its content could not take the focus. */
    void takeFocus() {
        content.ifPresent(Screen::shown);
        keepFocus();
    }

    /** The focus would otherwise fall to the sidebar when its owner is taken away, and the keys with it. */
    private void keepFocus() {
        Scene scene = page.getScene();
        Node owner = scene == null ? null : scene.getFocusOwner();
        if (owner == null || owner.getScene() == null || !page.isFocusWithin()) {
            page.requestFocus();
        }
    }

    private Screen viewerOf(Shown wanted) {
        Roll roll = wanted.item().roll();
        Item item = wanted.item().item();
        if (wanted.item().isDeleted() && !item.kind().isStill()) {
            return explanation(Feather.TRASH_2, "deleted.viewer");
        }
        return switch (item.kind()) {
            case PICTURE, PHOTO -> wanted.developing() ? new DevelopPane(context, roll, item, chosenIn(roll)) : stills;
            case CLIP, RECORDING -> new ClipViewer(context, roll, item);
            case MEMO -> new MemoPlayer(context, roll, item);
            case UNKNOWN -> explanation(Feather.HELP_CIRCLE, "unknown");
        };
    }

    private static Screen explanation(Feather icon, String key) {
        EmptyState why = new EmptyState(icon, TEXTS.get(key + ".heading"), TEXTS.get(key + ".message"));
        return () -> why;
    }

    private List<Item> chosenIn(Roll roll) {
        return selection.selected().get().stream()
                .filter(each -> each.roll().folder().equals(roll.folder()))
                .map(LibraryItem::item)
                .toList();
    }

    private void describe(LibraryItem item) {
        page.title().set(item.title());
        isFavourite.set(item.item().favourite());
        deleted.set(item.isDeleted());
        page.subtitle().set(TEXTS.get("position", viewing.position(), viewing.count(), Shelf.titleOf(item.roll())));
        if ((viewing.position() == 1 && previous.isFocused())
                || (viewing.position() == viewing.count() && next.isFocused())) {
            page.requestFocus();
        }
        previous.setDisable(viewing.position() == 1);
        next.setDisable(viewing.position() == viewing.count());
        develop.setDisable(!item.canBeDeveloped());
    }

    /** A button would use them to move the focus; a slider, a list or a row of choices has a better claim. */
    private void takeArrowsFromButtons(KeyEvent event) {
        if (event.getCode().isArrowKey()
                && event.getTarget() instanceof ButtonBase
                && !(event.getTarget() instanceof ToggleButton choice && choice.getToggleGroup() != null)) {
            keyPressed(event);
        }
    }

    private void keyPressed(KeyEvent event) {
        if (event.getTarget() instanceof TextInputControl
                || event.getTarget() instanceof Spinner
                || event.getTarget() instanceof ComboBox
                || (content.equals(Optional.of(stills)) && stills.handle(event))) {
            return;
        }
        switch (event.getCode()) {
            case LEFT, PAGE_UP -> viewing.step(-1);
            case RIGHT, PAGE_DOWN -> viewing.step(1);
            case ESCAPE -> viewing.close();
            case D -> develop.fire();
            default -> {
                viewing.item().get().ifPresent(item -> Command.dispatch(event, commands.forItems(List.of(item))));
                return;
            }
        }
        event.consume();
    }
}
