package dev.dualcam.ui.driver;

import atlantafx.base.theme.Styles;
import dev.dualcam.common.Threads;
import dev.dualcam.link.usb.WindowsDriver;
import dev.dualcam.service.doctor.DriverSetup;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Notices;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What a camera with no driver is offered: one button, and failing that the steps in Zadig. */
public final class DriverGuide extends StackPane {
    private static final Texts TEXTS = Texts.of(DriverGuide.class);
    private static final URI ZADIG = URI.create("https://zadig.akeo.ie");

    private final Notices notices;
    private final FoundCamera camera;
    private final DriverSetup setup;
    private final SetupViewModel model;
    private final Button again;
    private final Button choose;

    /** {@code again} opens the camera anew, and {@code choose} another. */
    public DriverGuide(
            Notices notices, FoundCamera camera, DriverSetup setup, SetupViewModel model, Button again, Button choose) {
        this.notices = notices;
        this.camera = camera;
        this.setup = setup;
        this.model = model;
        this.again = again;
        this.choose = choose;
        boolean offered =
                setup.isOfferedFor(camera.device()) && model.failure().get().isEmpty();
        getChildren().add(offered ? offer() : steps());
        Theming.attach(this, DriverGuide.class, "driver.css");
    }

    private Node offer() {
        Hyperlink byHand = new Hyperlink(TEXTS.get("setup.byHand"));
        byHand.setOnAction(event -> {
            getChildren().setAll(steps());
            again.requestFocus();
        });
        EmptyState page = new EmptyState(
                Feather.TOOL,
                TEXTS.get("heading"),
                TEXTS.get("setup.message", camera.name()),
                Nodes.styled(setupButton(), Styles.ACCENT),
                choose);
        page.getChildren().add(Nodes.styled(byHand, "by-hand"));
        return page;
    }

    private Button setupButton() {
        Button button = Buttons.plain(TEXTS.get("setup"), Feather.SHIELD, () -> model.start(setup, camera));
        button.disableProperty().bind(model.running());
        return button;
    }

    private Node steps() {
        WindowsDriver driver = WindowsDriver.neededBy(camera.device());
        String id = camera.device().id().toString().toUpperCase(Locale.ROOT).replace(':', ' ');
        Banner failure = new Banner(Feather.ALERT_TRIANGLE);
        HBox ways = Nodes.styled(Nodes.row(again, choose), "ways");
        if (setup.isOfferedFor(camera.device())) {
            failure.text().set(model.failure().get());
            ways.getChildren().add(1, setupButton());
        }
        VBox page = new VBox(
                failure,
                Labels.heading(TEXTS.get("heading")),
                Nodes.styled(Labels.paragraph(TEXTS.get("message", camera.name())), "muted"),
                step(
                        1,
                        TEXTS.get("get", ZADIG.getHost()),
                        Buttons.plain(TEXTS.get("get.open"), Feather.EXTERNAL_LINK, this::browse)),
                step(2, TEXTS.get("pick"), field(TEXTS.get("pick.field"), id)),
                step(3, TEXTS.of("install", driver), field(TEXTS.get("install.field"), driver.title())),
                step(4, TEXTS.get("replug")),
                ways);
        ScrollPane scrolling = Nodes.scrolling(new StackPane(Nodes.styled(page, "driver-guide")));
        scrolling.setFitToHeight(true);
        return scrolling;
    }

    private static Node step(int number, String text, Node... beside) {
        Label words = Nodes.growing(Labels.paragraph(text));
        words.setMaxWidth(Double.MAX_VALUE);
        HBox row = new HBox(Nodes.styled(new Label(Integer.toString(number)), "number"), words);
        for (Node node : beside) {
            row.getChildren().add(Nodes.styled(node, "beside"));
        }
        return Nodes.styled(row, "step");
    }

    /** What one of Zadig's boxes should read. */
    private static Node field(String name, String value) {
        return Nodes.styled(
                Nodes.row(Labels.muted(name), Nodes.styled(new Label(value), Styles.TEXT_BOLD)), "zadig-field");
    }

    private void browse() {
        Threads.start("browser", () -> {
            try {
                Desktop.getDesktop().browse(ZADIG);
            } catch (IOException | UnsupportedOperationException noBrowser) {
                notices.warning(TEXTS.get("get.failed", ZADIG.getHost()));
            }
        });
    }
}
