package dev.dualcam.ui.frontpanel;

import dev.dualcam.emulator.panel.PanelButton;
import dev.dualcam.emulator.panel.PanelDisplay;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import java.util.List;
import java.util.function.DoubleSupplier;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The demo camera as it would be in the hand, beside a key to its display. */
public final class FrontPanelScreen implements Screen {
    private static final Texts TEXT = Texts.of(FrontPanelScreen.class);
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");
    private static final List<String> LEGEND =
            List.of("record", "play", "delete", "clip", "timer", "clear", "resolution");

    private final FrontPanelModel model;
    private final SevenSegmentDisplay lcd = new SevenSegmentDisplay();
    private final Region led = Nodes.styled(new Region(), "led");
    private final StackPane root;

    public FrontPanelScreen(ScreenContext context) {
        this(context, Speaker.system(), () -> System.nanoTime() / 1e9);
    }

    FrontPanelScreen(ScreenContext context, Speaker speaker, DoubleSupplier clockSeconds) {
        model = new FrontPanelModel(context, speaker, clockSeconds);
        model.display.subscribe(this::show);
        root = new StackPane(
                Nodes.shownWhen(model.available, Nodes.styled(new HBox(camera(), guide()), "front-panel")),
                Nodes.shownWhen(
                        model.hasSnapshotButton,
                        new EmptyState(
                                Feather.APERTURE,
                                TEXT.get("cpia.title"),
                                TEXT.get("cpia.text"),
                                Buttons.primary(TEXT.get("cpia.button"), Feather.CAMERA, model::pressSnapshotButton))),
                Nodes.shownWhen(
                        model.available.or(model.hasSnapshotButton).not(),
                        new EmptyState(Feather.CAMERA_OFF, TEXT.get("absent.title"), TEXT.get("absent.text"))));
        Theming.attach(root, FrontPanelScreen.class, "front-panel.css");
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        model.setOnShow(true);
    }

    @Override
    public void hidden() {
        model.setOnShow(false);
    }

    @Override
    public void close() {
        model.close();
    }

    private Node camera() {
        Region lens = Nodes.styled(new Region(), "lens");
        model.lensCovered.subscribe(covered -> lens.pseudoClassStateChanged(ON, covered));
        HBox buttons = Nodes.styled(new HBox(button(PanelButton.MODE), button(PanelButton.SHUTTER)), "keys");
        Label maker = Nodes.styled(new Label(TEXT.get("simulated"), led), "maker");
        return Nodes.styled(new VBox(lens, lcd, buttons, maker), "camera-body");
    }

    private Button button(PanelButton which) {
        Button button = new HoldButton(TEXT.of("button", which), down -> model.setPressed(which, down));
        button.setAccessibleHelp(TEXT.get("button.help"));
        return Nodes.styled(button, "key", which == PanelButton.SHUTTER ? "shutter" : "mode");
    }

    private Node guide() {
        Label advice = Nodes.styled(Labels.paragraph(""), "advice");
        advice.textProperty().bind(model.advice);
        GridPane legend = Nodes.styled(new GridPane(), "legend");
        for (String key : LEGEND) {
            Label code = Nodes.styled(new Label(TEXT.get("code." + key)), "code");
            legend.addRow(legend.getRowCount(), code, Labels.muted(TEXT.get("meaning." + key)));
        }
        CheckBox cover = new CheckBox(TEXT.get("cover"));
        cover.selectedProperty().bindBidirectional(model.lensCovered);
        Label silence = Nodes.styled(Labels.paragraph(""), "problem");
        silence.textProperty().bind(model.soundProblem);
        return Nodes.styled(
                Nodes.column(
                        advice,
                        Labels.section(TEXT.get("legend")),
                        legend,
                        cover,
                        Labels.hint(TEXT.get("about")),
                        Nodes.shownWhen(model.soundProblem.isNotEmpty(), silence)),
                "guide");
    }

    private void show(PanelDisplay display) {
        lcd.show(display.text(), display.flashing());
        lcd.setAccessibleText(TEXT.get(
                !display.ledOn() ? "display.blank" : display.flashing() ? "display.flashing" : "display",
                display.text()));
        led.pseudoClassStateChanged(ON, display.ledOn());
    }
}
