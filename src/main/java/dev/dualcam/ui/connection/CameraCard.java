package dev.dualcam.ui.connection;

import atlantafx.base.theme.Styles;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.common.Ids;
import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Facts;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The top of the sidebar: which camera this is, its link, and how full it is. */
public final class CameraCard extends VBox {
    private static final Texts TEXTS = Texts.of(CameraCard.class);

    private final CameraContext context;
    private final CameraConnector connector;
    private final Label name = Nodes.styled(Labels.paragraph(""), "camera-name");
    private final Label link = Nodes.styled(Labels.muted(""), "hint");
    private final Region lamp = new Region();

    public CameraCard(CameraContext context, CameraConnector connector, CameraHelp help) {
        this.context = context;
        this.connector = connector;
        getStyleClass().add("camera-card");
        Theming.attach(this, CameraCard.class, "connection.css");
        name.setMaxWidth(Double.MAX_VALUE);
        Label simulated = Nodes.styled(new Label(TEXTS.get("simulated")), "badge", "caution");
        simulated.setMinWidth(USE_PREF_SIZE);
        Nodes.shownWhen(context.camera().map(CameraSession::isSimulated).orElse(false), simulated);
        getChildren()
                .addAll(
                        Nodes.styled(Nodes.row(Nodes.growing(name), menu(help)), "title-row"),
                        Nodes.row(lamp, link, simulated),
                        meter());
        connector.state().subscribe(state -> describe());
        connector.memory().busy().subscribe(busy -> describe());
    }

    private MenuButton menu(CameraHelp help) {
        MenuItem details = Buttons.item(TEXTS.get("details"), Feather.INFO, this::showDetails);
        details.disableProperty().bind(context.camera().isNull());
        MenuItem disconnect = Buttons.item(TEXTS.get("disconnect"), Feather.POWER, connector::disconnect);
        disconnect.disableProperty().bind(context.camera().isNull());
        return Buttons.menu(
                TEXTS.get("menu"),
                Feather.MORE_HORIZONTAL,
                details,
                Buttons.item(TEXTS.get("choose"), Feather.LINK, () -> CameraChooser.ask(context, connector)),
                disconnect,
                new SeparatorMenuItem(),
                Buttons.item(TEXTS.get("help"), Feather.LIFE_BUOY, help::diagnose),
                Buttons.item(TEXTS.get("report"), Feather.PACKAGE, help::saveReport));
    }

    private Node meter() {
        ObservableValue<StorageStatus> status = connector.memory().status().map(known -> known.orElse(null));
        ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
        bar.setMaxWidth(Double.MAX_VALUE);
        bar.setAccessibleText(TEXTS.get("memory"));
        bar.progressProperty()
                .bind(status.map(now -> (double) now.entryCount() / Math.max(1, now.capacity()))
                        .orElse(0.0));
        Label room = Labels.hint("");
        room.textProperty()
                .bind(status.map(
                        now -> now.picturesLeft() == 0 ? TEXTS.get("full") : TEXTS.count("room", now.picturesLeft())));
        return Nodes.shownWhen(
                connector.memory().status().map(Optional::isPresent), Nodes.styled(new VBox(bar, room), "meter"));
    }

    private void describe() {
        LinkState state = connector.state().get();
        boolean busy = state == LinkState.READY && connector.memory().busy().get();
        CameraSession session = context.camera().get();
        boolean open = session != null && (state == LinkState.READY || state == LinkState.SILENT);
        name.setText(session != null && open ? session.identity().name() : TEXTS.get("none"));
        String connected =
                session != null && state == LinkState.READY ? session.identity().link() : TEXTS.of("state", state);
        link.setText(busy ? TEXTS.get("state.busy") : connected);
        lamp.getStyleClass().setAll("lamp", busy ? "busy" : Ids.of(state));
    }

    private void showDetails() {
        CameraSession session = context.camera().get();
        if (session == null) {
            return;
        }
        Facts facts = new Facts();
        facts.add(TEXTS.get("details.address"), session.address());
        facts.add(TEXTS.get("details.link"), session.identity().link());
        session.identity().details().forEach((key, value) -> facts.add(inWords(key), value));
        context.dialogs().show(session.identity().name(), facts);
    }

    private static String inWords(String camelCase) {
        String words = camelCase.replaceAll("(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
        return (words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1))
                .replace("Usb", "USB")
                .replace("Asic", "ASIC");
    }
}
