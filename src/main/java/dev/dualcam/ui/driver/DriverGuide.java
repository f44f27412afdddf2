package dev.dualcam.ui.driver;

import atlantafx.base.theme.Styles;
import dev.dualcam.common.Threads;
import dev.dualcam.link.usb.WindowsDriver;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.util.Locale;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The steps in Zadig, with the id and the driver of the camera that is plugged in. */
public final class DriverGuide extends StackPane {
    private static final Texts TEXTS = Texts.of(DriverGuide.class);
    private static final URI ZADIG = URI.create("https://zadig.akeo.ie");

    private final ScreenContext context;

    /** {@code ways} are the buttons that lead on from here. */
    public DriverGuide(ScreenContext context, FoundCamera camera, Node... ways) {
        this.context = context;
        WindowsDriver driver = WindowsDriver.neededBy(camera.device());
        String id = camera.device().id().toString().toUpperCase(Locale.ROOT).replace(':', ' ');
        VBox page = new VBox(
                Labels.heading(TEXTS.get("heading")),
                Nodes.styled(Labels.paragraph(TEXTS.get("message", camera.name())), "muted"),
                step(
                        1,
                        TEXTS.get("get", ZADIG.getHost()),
                        Buttons.plain(TEXTS.get("get.open"), Feather.EXTERNAL_LINK, this::browse)),
                step(2, TEXTS.get("pick"), field(TEXTS.get("pick.field"), id)),
                step(3, TEXTS.of("install", driver), field(TEXTS.get("install.field"), driver.title())),
                step(4, TEXTS.get("replug")),
                Nodes.styled(Nodes.row(ways), "ways"));
        ScrollPane scrolling = Nodes.scrolling(new StackPane(Nodes.styled(page, "driver-guide")));
        scrolling.setFitToHeight(true);
        getChildren().add(scrolling);
        Theming.attach(this, DriverGuide.class, "driver.css");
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
                context.notices().warning(TEXTS.get("get.failed", ZADIG.getHost()));
            }
        });
    }
}
