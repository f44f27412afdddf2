package dev.dualcam.ui.frontpanel;

import dev.dualcam.service.CameraSession;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.service.panel.Panel;
import dev.dualcam.service.panel.Panels;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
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

    private final FrontPanelModel model;
    private final SevenSegmentDisplay lcd = new SevenSegmentDisplay();
    private final Region lens = Nodes.styled(new Region(), "lens");
    private final Region led = Nodes.styled(new Region(), "led");
    private final Label advice = Nodes.styled(Labels.paragraph(""), "advice");
    private final CheckBox cover = new CheckBox(TEXT.get("cover"));
    private final Label silence = Nodes.styled(Labels.paragraph(""), "problem");
    private final StackPane root = new StackPane();

    public FrontPanelScreen(CameraContext context) {
        this(context, Speaker.system(), () -> System.nanoTime() / 1e9);
    }

    FrontPanelScreen(CameraContext context, Speaker speaker, DoubleSupplier clockSeconds) {
        model = new FrontPanelModel(context, speaker, clockSeconds);
        model.layout.subscribe(
                layout -> root.getChildren().setAll(layout.map(this::panel).orElseGet(FrontPanelScreen::absent)));
        model.face.subscribe(face -> face.ifPresent(this::show));
        model.lensCovered.subscribe(covered -> lens.pseudoClassStateChanged(ON, covered));
        cover.selectedProperty().bindBidirectional(model.lensCovered);
        silence.textProperty().bind(model.soundProblem);
        Nodes.shownWhen(model.soundProblem.isNotEmpty(), silence);
        Theming.attach(root, FrontPanelScreen.class, "front-panel.css");
    }

    /** Whether this camera has a panel to show. */
    public static boolean suits(CameraSession session) {
        return Panels.existsFor(session);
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

    private static Node absent() {
        return new EmptyState(Feather.CAMERA_OFF, TEXT.get("absent.title"), TEXT.get("absent.text"));
    }

    private Node panel(Panel.Layout layout) {
        return Nodes.styled(new HBox(camera(layout), guide(layout)), "front-panel");
    }

    private Node camera(Panel.Layout layout) {
        HBox buttons = Nodes.styled(new HBox(), "keys");
        layout.buttons().forEach(id -> buttons.getChildren().add(button(id)));
        Label maker = Nodes.styled(new Label(TEXT.get("simulated." + layout.model())), "maker");
        VBox body = Nodes.styled(new VBox(lens, buttons, maker), "camera-body");
        if (!layout.legend().isEmpty()) {
            body.getChildren().add(1, lcd);
            maker.setGraphic(led);
        }
        return body;
    }

    private Button button(String id) {
        Button button = new HoldButton(TEXT.get("button." + id), down -> model.setPressed(id, down));
        button.setAccessibleHelp(TEXT.get("button.help"));
        return Nodes.styled(button, "key", id);
    }

    private Node guide(Panel.Layout layout) {
        VBox guide = Nodes.styled(Nodes.column(advice), "guide");
        if (!layout.legend().isEmpty()) {
            guide.getChildren().addAll(Labels.section(TEXT.get("legend")), legend(layout.legend()));
        }
        if (layout.hasLensCover()) {
            guide.getChildren().add(cover);
        }
        guide.getChildren().addAll(Labels.hint(TEXT.get("about." + layout.model())), silence);
        return guide;
    }

    private static Node legend(List<String> codes) {
        GridPane legend = Nodes.styled(new GridPane(), "legend");
        for (String id : codes) {
            Label code = Nodes.styled(new Label(TEXT.get("code." + id)), "code");
            legend.addRow(legend.getRowCount(), code, Labels.muted(TEXT.get("meaning." + id)));
        }
        return legend;
    }

    private void show(Panel.Face face) {
        advice.setText(TEXT.get(face.advice()));
        lcd.show(face.text(), face.flashing());
        lcd.setAccessibleText(TEXT.get(
                !face.awake() ? "display.blank" : face.flashing() ? "display.flashing" : "display", face.text()));
        led.pseudoClassStateChanged(ON, face.awake());
    }
}
