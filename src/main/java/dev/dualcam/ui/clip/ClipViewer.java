package dev.dualcam.ui.clip;

import static dev.dualcam.ui.clip.ClipViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Item;
import dev.dualcam.library.Roll;
import dev.dualcam.library.clip.ClipSettings;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.FittedImage;
import dev.dualcam.ui.kit.Images;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.LibraryContext;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import java.util.Locale;
import javafx.beans.binding.Bindings;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Spinner;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Plays a clip or a recording, trims it, sets its rate, and saves a frame or the whole of it. */
public final class ClipViewer implements Screen {
    private final ClipViewModel model;
    private final Button play;
    private final VBox root;
    private @Nullable WritableImage image;

    public ClipViewer(LibraryContext context, Roll roll, Item item) {
        this(context, roll, item, Speaker.system());
    }

    ClipViewer(LibraryContext context, Roll roll, Item item, Speaker speaker) {
        model = new ClipViewModel(context, roll, item, speaker);
        play = playButton();
        Banner problem = new Banner(Feather.ALERT_TRIANGLE);
        problem.text().bind(model.problem);
        VBox controls = Nodes.styled(
                Nodes.column(
                        new Scrubber(model),
                        transport(),
                        Nodes.shownWhen(model.editable, editing(new ClipExports(context, model, roll, item)))),
                "clip-controls");
        controls.disableProperty().bind(model.frameCount.isEqualTo(0));
        root = new VBox(problem, Nodes.growing(picture()), controls);
        root.setOnKeyPressed(this::keyPressed);
        Theming.attach(root, ClipViewer.class, "clip.css");
        // Space then plays, while the arrow keys still go to the neighbouring items.
        model.frameCount.addListener((property, before, count) -> play.requestFocus());
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void hidden() {
        model.pause();
        model.save();
    }

    @Override
    public void close() {
        model.close();
    }

    private Node picture() {
        FittedImage view = Nodes.styled(new FittedImage(), "stage");
        view.setId("clip-picture");
        view.setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        view.setAccessibleText(TEXTS.get("picture"));
        view.setOnMouseClicked(event -> model.togglePlay());
        model.picture.subscribe(picture -> {
            image = picture == null ? null : Images.write(picture, image);
            view.image().set(image);
        });
        return view;
    }

    private Button playButton() {
        Button button = Nodes.styled(Buttons.plain("", model::togglePlay), Styles.BUTTON_CIRCLE, Styles.ACCENT);
        model.playing.subscribe(playing -> {
            button.setGraphic(new FontIcon(playing ? Feather.PAUSE : Feather.PLAY));
            button.setAccessibleText(TEXTS.get(playing ? "pause" : "play"));
        });
        return button;
    }

    private Node transport() {
        Label place = Labels.muted("");
        place.textProperty()
                .bind(Bindings.createStringBinding(
                        this::describePlace, model.position, model.frameCount, model.rate, model.settings()));
        Spinner<Double> rate = RateSpinner.of(model.rate);
        rate.setId("rate");
        rate.disableProperty().bind(model.editable.not());
        return Nodes.row(
                play,
                Buttons.icon(TEXTS.get("back"), Feather.SKIP_BACK, () -> step(-1)),
                Buttons.icon(TEXTS.get("forward"), Feather.SKIP_FORWARD, () -> step(1)),
                place,
                Nodes.spacer(),
                Nodes.shownWhen(model.hasSound, Buttons.iconToggle(TEXTS.get("mute"), Feather.VOLUME_X, model.muted)),
                Labels.naming(rate, TEXTS.get("rate")),
                rate);
    }

    private Node editing(ClipExports exports) {
        Button reset = Buttons.flat(TEXTS.get("reset"), Feather.ROTATE_CCW, model::reset);
        reset.disableProperty().bind(model.settings().isEqualTo(ClipSettings.DEFAULT));
        MenuButton saveVideo = new MenuButton(TEXTS.get("saveVideo"), new FontIcon(Feather.FILM));
        saveVideo.setPopupSide(Side.TOP);
        for (VideoFormat format : VideoFormat.values()) {
            saveVideo
                    .getItems()
                    .add(Buttons.item(TEXTS.of("format", format), Feather.FILM, () -> exports.saveVideo(format)));
        }
        saveVideo.getItems().add(Buttons.item(TEXTS.get("format.gif"), Feather.REPEAT, exports::saveGif));
        return Nodes.row(
                Buttons.plain(TEXTS.get("startHere"), Feather.SCISSORS, model::startHere),
                Buttons.plain(TEXTS.get("endHere"), Feather.SCISSORS, model::endHere),
                reset,
                Nodes.spacer(),
                Buttons.plain(TEXTS.get("saveFrame"), Feather.IMAGE, exports::saveFrame),
                saveVideo);
    }

    private String describePlace() {
        int count = model.frameCount.get();
        if (count == 0) {
            return "";
        }
        int kept = model.lastFrame() - model.firstFrame() + 1;
        String seconds = String.format(Locale.ROOT, "%.1f", kept / model.rate.get());
        return TEXTS.get(
                kept == count ? "place" : "place.trimmed",
                model.position.get() + 1,
                count,
                seconds,
                model.firstFrame() + 1,
                model.lastFrame() + 1);
    }

    private void step(int frames) {
        model.seek(model.position.get() + frames);
    }

    private void keyPressed(KeyEvent event) {
        boolean typing = event.getTarget() instanceof TextInputControl || event.getTarget() instanceof Spinner;
        if (typing
                || event.isShortcutDown()
                || (event.getCode() == KeyCode.SPACE && event.getTarget() instanceof ButtonBase)) {
            return;
        }
        switch (event.getCode()) {
            case SPACE -> model.togglePlay();
            case COMMA -> step(-1);
            case PERIOD -> step(1);
            case I -> model.startHere();
            case O -> model.endHere();
            default -> {
                return;
            }
        }
        event.consume();
    }
}
