package dev.dualcam.ui.registers;

import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.EmptyState;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.SearchField;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Workshop tab that shows and changes a chip's registers. */
public final class RegisterPanel implements Screen {
    private static final Texts TEXTS = Texts.of(RegisterPanel.class);

    private final RegistersViewModel model;
    private final StackPane root;

    public RegisterPanel(CameraContext context) {
        model = new RegistersViewModel(context);
        Banner problem = new Banner(Feather.ALERT_TRIANGLE);
        problem.text().bind(model.problem());
        Banner waiting = new Banner(Feather.VIDEO);
        waiting.text()
                .bind(Bindings.when(context.streaming())
                        .then(TEXTS.get("streaming"))
                        .otherwise(""));
        Node tools = toolbar();
        ScrollPane list = Nodes.growing(Nodes.scrolling(new SettingList(model)));
        tools.disableProperty().bind(context.streaming());
        list.disableProperty().bind(context.streaming());
        root = new StackPane(
                Nodes.shownWhen(model.available(), new VBox(tools, waiting, list, problem)),
                Nodes.shownWhen(
                        model.available().not(),
                        new EmptyState(Feather.CPU, TEXTS.get("none.heading"), TEXTS.get("none.message"))));
        root.getStyleClass().add("register-panel");
        Theming.attach(root, RegisterPanel.class, "registers.css");
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        model.setShowing(true);
    }

    @Override
    public void hidden() {
        model.setShowing(false);
    }

    @Override
    public void close() {
        model.close();
    }

    private Node toolbar() {
        Node search = Nodes.styled(new SearchField(TEXTS.get("search"), model.search()), "search");
        CheckBox changedOnly = new CheckBox(TEXTS.get("changed.only"));
        changedOnly.setMinWidth(CheckBox.USE_PREF_SIZE);
        changedOnly.selectedProperty().bindBidirectional(model.changedOnly());
        MenuItem patch = Buttons.item(TEXTS.get("patch"), Feather.CPU, model::patch);
        patch.visibleProperty().bind(model.takesPatches());
        HBox row = Nodes.row(
                search,
                changedOnly,
                Nodes.spacer(),
                Nodes.shownWhen(
                        model.calibrates(), Buttons.plain(TEXTS.get("calibrate"), Feather.TARGET, model::calibrate)),
                Buttons.plain(TEXTS.get("load"), model::load),
                Buttons.plain(TEXTS.get("save"), model::save),
                Buttons.plain(TEXTS.get("export"), model::export),
                Buttons.icon(TEXTS.get("refresh"), Feather.REFRESH_CW, model::refresh),
                Buttons.menu(
                        TEXTS.get("more"),
                        Feather.MORE_HORIZONTAL,
                        patch,
                        Buttons.item(TEXTS.get("reset"), Feather.ROTATE_CCW, model::reset)));
        return Nodes.styled(row, "tools");
    }
}
