package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.ui.grid.TileArt;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.library.PreviewMaker;
import dev.dualcam.ui.live.RecentShots.Shot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** As many recent shots as fit in a row. It has its height from the start, so the first shot moves nothing. */
final class ShotStrip extends Pane {
    /** Twice the width of a thumbnail, for scaled displays. */
    private static final int THUMBNAIL_PIXELS = 144;

    private static final double GAP = 4;

    /** A button is good for as long as this stays equal. */
    private record Likeness(Path rollFolder, Item item) {
        static Likeness of(Shot shot) {
            return new Likeness(shot.roll().folder(), shot.item());
        }
    }

    private final Tasks tasks;
    private final PreviewMaker previews;
    private final RecentShots recent;
    private final Label hint = Labels.muted(TEXTS.get("recent.none"));
    private final Map<Likeness, Node> buttons = new HashMap<>();

    ShotStrip(LibraryContext context, RecentShots recent) {
        tasks = context.tasks();
        previews = new PreviewMaker(context::editor, THUMBNAIL_PIXELS);
        this.recent = recent;
        getStyleClass().add("shot-strip");
        recent.shots.subscribe(this::refresh);
        refresh();
    }

    @Override
    protected void layoutChildren() {
        double x = snappedLeftInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        for (Node child : getChildren()) {
            double width = child.prefWidth(-1);
            child.setVisible(x + width <= getWidth() - snappedRightInset());
            layoutInArea(child, x, snappedTopInset(), width, height, 0, HPos.LEFT, VPos.CENTER);
            x += width + GAP;
        }
    }

    private void refresh() {
        buttons.keySet().retainAll(recent.shots.stream().map(Likeness::of).toList());
        List<Node> wanted = recent.shots.isEmpty()
                ? List.of(hint)
                : recent.shots.stream()
                        .map(shot -> buttons.computeIfAbsent(Likeness.of(shot), likeness -> button(shot)))
                        .toList();
        if (!wanted.equals(getChildren())) {
            getChildren().setAll(wanted);
        }
    }

    private Node button(Shot shot) {
        boolean isVideo = shot.item().kind() == ItemKind.RECORDING;
        String name = TEXTS.get(
                isVideo ? "recent.video" : "recent.snapshot", shot.item().number());
        FittedImage picture = new FittedImage();
        StackPane face = Nodes.styled(new StackPane(picture), "face");
        if (isVideo) {
            face.getChildren().add(Nodes.styled(new StackPane(new FontIcon(Feather.PLAY)), "video-mark"));
        }
        tasks.run(progress -> previews.artOf(shot.roll(), shot.item()), art -> {
            if (art instanceof TileArt.Thumbnail thumbnail) {
                picture.image().set(thumbnail.image());
            } else {
                face.getChildren().setAll(new FontIcon(Feather.ALERT_TRIANGLE));
            }
        });
        Button button = Buttons.plain("", () -> recent.open(shot));
        button.getStyleClass().setAll("shot");
        button.setGraphic(face);
        button.setAccessibleText(name);
        button.setTooltip(new Tooltip(name));
        return button;
    }
}
