package dev.dualcam.ui.library;

import dev.dualcam.common.Failures;
import dev.dualcam.library.RollCamera;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.service.export.SubstituteFile;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Facts;
import dev.dualcam.ui.kit.HistogramView;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.NewestTask;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.memo.MemoStrip;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A still at full quality, with zoom, its histogram, and what the camera recorded about it. */
final class StillViewer implements Screen {
    private static final Texts TEXTS = Texts.of(StillViewer.class);
    private static final double PAN_STEP = 80;

    private final LibraryContext context;
    private final ZoomView picture = new ZoomView();
    private final HistogramView histogram = new HistogramView();
    private final Facts about = new Facts();
    private final Facts exposure = new Facts();
    private final EmptyState trouble = new EmptyState(Feather.ALERT_TRIANGLE, TEXTS.get("unreadable"), "");
    private final BorderPane stage = new BorderPane();
    private final NewestTask loading;
    private final Button caption;
    private final BorderPane root = new BorderPane(stage);
    private Optional<LibraryItem> shown = Optional.empty();
    private Optional<Screen> memo = Optional.empty();

    StillViewer(LibraryContext context, ItemEdits edits) {
        this.context = context;

        loading = context.tasks().newest();
        caption = Buttons.flat("", Feather.TYPE, () -> shown.ifPresent(edits::askCaption));
        caption.getStyleClass().add("caption-button");
        caption.setWrapText(true);
        caption.setMinSize(0, Region.USE_PREF_SIZE);
        caption.setAccessibleHelp(TEXTS.get("caption"));
        picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        Nodes.shownWhen(trouble.message().isNotEmpty(), trouble);
        stage.setCenter(new StackPane(picture, trouble));
        VBox exposureGroup =
                Nodes.column(Labels.section(TEXTS.get("exposure")), exposure, Labels.hint(TEXTS.get("exposure.hint")));
        Nodes.shownWhen(Bindings.isNotEmpty(exposure.getChildren()), exposureGroup);
        VBox details = Nodes.styled(new VBox(zoomControls(), histogram, caption, about, exposureGroup), "details");
        root.setRight(Nodes.styled(Nodes.scrolling(details), "side-panel"));
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void hidden() {
        shown = Optional.empty();
        memo.ifPresent(Screen::close);
        memo = Optional.empty();
    }

    void show(LibraryItem item) {
        picture.setAccessibleText(item.title());
        String words = item.item().caption();
        caption.setText(words.isBlank() ? TEXTS.get("caption.add") : words);
        caption.setDisable(item.isDeleted());
        if (!shown.equals(Optional.of(item))) {
            hidden();
            memo = Memos.attachedTo(item.roll(), item.item())
                    .map(attached -> new MemoStrip(context, item.roll(), attached));
            stage.setBottom(memo.map(Screen::view).orElse(null));
            memo.ifPresent(Screen::shown);
        }
        shown = Optional.of(item);
        RollEditor editor = context.editor(item.roll());
        loading.run(
                progress -> SubstituteFile.shownPicture(editor, item.roll(), item.item()),
                developed -> arrived(item, developed),
                failure -> failed(item, failure));
    }

    /** Acts on the keys for zooming and looking around, and says whether this was one. */
    boolean handle(KeyEvent event) {
        switch (event.getCode()) {
            case PLUS, EQUALS, ADD -> picture.zoom(ZoomView.STEP);
            case MINUS, SUBTRACT -> picture.zoom(1 / ZoomView.STEP);
            case DIGIT0, NUMPAD0 -> picture.fit();
            default -> {
                if (!event.isShiftDown() || !event.getCode().isArrowKey()) {
                    return false;
                }
                picture.pan(along(event, KeyCode.LEFT, KeyCode.RIGHT), along(event, KeyCode.UP, KeyCode.DOWN));
            }
        }
        event.consume();
        return true;
    }

    private static double along(KeyEvent event, KeyCode back, KeyCode forth) {
        return event.getCode() == back ? -PAN_STEP : event.getCode() == forth ? PAN_STEP : 0;
    }

    private Node zoomControls() {
        Button actual = Buttons.icon(TEXTS.get("zoom.actual"), Feather.SQUARE, picture::actualSize);
        actual.setGraphic(new Label(TEXTS.get("zoom.actual.short")));
        Label percent = Labels.muted("");
        percent.textProperty()
                .bind(picture.scale().map(scale -> TEXTS.get("zoom", Math.round(100 * scale.doubleValue()))));
        return Nodes.styled(
                Nodes.row(
                        percent,
                        Nodes.spacer(),
                        Buttons.icon(TEXTS.get("zoom.out"), Feather.ZOOM_OUT, () -> picture.zoom(1 / ZoomView.STEP)),
                        Buttons.icon(TEXTS.get("zoom.in"), Feather.ZOOM_IN, () -> picture.zoom(ZoomView.STEP)),
                        actual,
                        Buttons.icon(TEXTS.get("zoom.fit"), Feather.MAXIMIZE, picture::fit)),
                "zoom");
    }

    private void arrived(LibraryItem item, Picture developed) {
        trouble.message().set("");
        picture.show(Images.of(developed));
        histogram.show(developed);
        describe(item);
        about.add(TEXTS.get("size"), TEXTS.get("size.value", developed.width(), developed.height()));
    }

    private void failed(LibraryItem item, Throwable failure) {
        trouble.message().set(Failures.describe(failure));
        picture.show(null);
        histogram.show(null);
        describe(item);
    }

    private void describe(LibraryItem item) {
        RollCamera camera = item.roll().camera();
        about.clear();
        about.add(
                TEXTS.get("camera"), camera.simulated() ? TEXTS.get("camera.simulated", camera.name()) : camera.name());
        about.add(TEXTS.get("look"), TEXTS.of("look", item.developSettings().look()));
        exposure.clear();
        Exposure recorded = item.item().exposure();
        if (!recorded.equals(Exposure.UNKNOWN)) {
            exposure.add(TEXTS.get("coarse"), TEXTS.count("coarse", recorded.coarse()));
            exposure.add(TEXTS.get("fine"), TEXTS.count("fine", recorded.fine()));
            exposure.add(TEXTS.get("gain"), recorded.gain());
            exposure.add(TEXTS.get("divider"), recorded.clockDivider());
            exposure.add(TEXTS.get("average"), TEXTS.get("average.value", recorded.averageCode()));
        }
    }
}
