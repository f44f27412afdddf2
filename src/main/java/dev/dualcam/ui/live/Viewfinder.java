package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.Nodes;
import javafx.geometry.Pos;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.image.WritableImage;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Circle;
import org.jspecify.annotations.Nullable;

/** The live picture, with the onion skin, the playback, the self-timer's count and the mark of a take over it. */
final class Viewfinder extends StackPane {
    private final FittedImage picture = new FittedImage();
    private final Label mark = Nodes.styled(new Label(), "take-mark");
    private final CaptureViewModel capture;
    private @Nullable WritableImage image;

    Viewfinder(LiveViewModel live, CaptureViewModel capture) {
        this.capture = capture;
        picture.setId("live-picture");
        picture.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        picture.setAccessibleText(TEXTS.get("picture"));
        live.frame.subscribe(this::show);

        FittedImage onionSkin = Nodes.styled(new FittedImage(), "onion-skin");
        onionSkin.image().bind(capture.onionSkin.map(Images::of));
        Nodes.shownWhen(capture.onionSkinWanted.and(capture.onionSkin.isNotNull()), onionSkin);

        FittedImage playback = Nodes.styled(new FittedImage(), "playback");
        playback.image().bind(capture.flipbook.page.map(page -> Images.of(page.picture())));
        Nodes.shownWhen(capture.flipbook.page.isNotNull(), playback);
        capture.flipbook.page.subscribe(page -> refresh());

        Label count = Nodes.styled(new Label(), "countdown");
        count.textProperty().bind(capture.countdown.asString());
        Nodes.shownWhen(capture.countdown.greaterThan(0), count);

        mark.setGraphic(Nodes.styled(new Circle(5), "take-dot"));
        Nodes.shownWhen(capture.take.isNotNull(), mark);
        capture.take.subscribe(this::refresh);
        capture.onionSkin.subscribe(skin -> refresh());
        StackPane.setAlignment(mark, Pos.TOP_LEFT);

        getStyleClass().addAll("stage", "viewfinder");
        setMinSize(0, 0);
        getChildren().addAll(picture, onionSkin, playback, count, mark);
    }

    /** Brings the take's running time up to date. */
    void refresh() {
        Take take = capture.take.get();
        Flipbook.Page page = capture.flipbook.page.get();
        String progress = take == null ? "" : take.progress();
        mark.setText(page == null ? progress : TEXTS.get("playback.at", page.number(), progress));
    }

    private void show(@Nullable LiveFrame frame) {
        image = frame == null ? null : Images.write(frame.picture(), image);
        picture.image().set(image);
    }
}
