package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.common.Host;
import dev.dualcam.develop.Look;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.MirrorAndZoom;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.HistogramView;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Switch;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Beside the picture: its histogram, look and framing, sharing, and the camera's controls. */
final class SidePanel {
    private static final double ZOOM_KEY_STEP = 0.25;
    private static final double LOOK_WIDTH = 150;
    private static final long HISTOGRAM_INTERVAL_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private SidePanel() {}

    static Node of(LiveViewModel live, SharingViewModel sharing) {
        HistogramView histogram = new HistogramView();
        // Drawing its curves costs more than drawing the picture, so it skips frames.
        live.frame.subscribe((before, frame) -> {
            if (before == null || frame == null || histogramTurn(before) != histogramTurn(frame)) {
                histogram.show(frame == null ? null : frame.picture());
            }
        });
        VBox camera = Nodes.column(Labels.section(TEXTS.get("section.camera")), new ControlRows(live));
        VBox content = new VBox(
                histogram,
                picture(live),
                sharing(live, sharing),
                Nodes.shownWhen(Bindings.isNotEmpty(live.controls), camera));
        return Nodes.styled(Nodes.scrolling(Nodes.styled(content, "live-settings")), "side-panel");
    }

    private static long histogramTurn(LiveFrame frame) {
        return frame.arrivalNanos() / HISTOGRAM_INTERVAL_NANOS;
    }

    private static Node picture(LiveViewModel live) {
        ComboBox<Look> look = Choices.of(Look.values(), each -> TEXTS.of("look", each), live.look);
        look.setId("live-look");
        look.setPrefWidth(LOOK_WIDTH);
        CheckBox lock = new CheckBox(TEXTS.get("lock"));
        lock.setId("lock");
        lock.selectedProperty().bindBidirectional(live.locked);
        CheckBox mirror = new CheckBox(TEXTS.get("mirror"));
        Slider zoom = new Slider(1, MirrorAndZoom.GREATEST_ZOOM, 1);
        zoom.setId("digital-zoom");
        zoom.setBlockIncrement(ZOOM_KEY_STEP);
        Runnable apply = () -> live.framing.set(new MirrorAndZoom(mirror.isSelected(), zoom.getValue()));
        mirror.selectedProperty().subscribe(on -> apply.run());
        zoom.valueProperty().subscribe(factor -> apply.run());
        return Nodes.column(
                Labels.section(TEXTS.get("section.picture")),
                Nodes.row(Labels.naming(look, TEXTS.get("look")), Nodes.spacer(), look),
                lock,
                mirror,
                ControlRows.sliderRow(TEXTS.get("zoom"), zoom, "%.1f×"));
    }

    private static Node sharing(LiveViewModel live, SharingViewModel sharing) {
        VBox section = Nodes.column(Labels.section(TEXTS.get("section.share")));
        if (Host.current() != Host.MACOS) {
            Label known = Labels.hint("");
            known.textProperty().bind(sharing.webcam.output.map(webcam -> TEXTS.get("webcam.on", webcam.name())));
            section.getChildren().add(outlet("webcam", live, sharing.webcam, known));
        }
        Node addresses = Nodes.column(
                address("share.stream", sharing.stream.output.map(MjpegServer::streamUrl)),
                address("share.snapshot", sharing.stream.output.map(MjpegServer::snapshotUrl)));
        section.getChildren()
                .addAll(
                        outlet("share", live, sharing.stream, addresses),
                        Labels.hint(TEXTS.get(Host.current() == Host.MACOS ? "share.hint.macos" : "share.hint")));
        return section;
    }

    private static Node outlet(String key, LiveViewModel live, SharingViewModel.Outlet<?> outlet, Node whileOpen) {
        Switch toggle = new Switch("");
        toggle.setId(key);
        toggle.selectedProperty().bindBidirectional(outlet.on);
        toggle.disableProperty().bind(live.singleShots.and(outlet.on.not()));
        Label problem = Nodes.styled(Labels.hint(""), Styles.DANGER);
        problem.setId(key + "-problem");
        problem.textProperty().bind(outlet.problem);
        return Nodes.column(
                Nodes.row(Labels.naming(toggle, TEXTS.get(key)), Nodes.spacer(), toggle),
                Nodes.shownWhen(outlet.output.isNotNull(), whileOpen),
                Nodes.shownWhen(outlet.problem.isNotEmpty(), problem));
    }

    private static Node address(String key, ObservableValue<String> url) {
        TextField field = Nodes.growing(Nodes.styled(new TextField(), Styles.SMALL));
        field.setId(key.replace('.', '-'));
        field.setEditable(false);
        field.textProperty().bind(url.orElse(""));
        Button copy = Buttons.icon(
                TEXTS.get(key + ".copy"),
                Feather.COPY,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, field.getText())));
        return new VBox(Labels.naming(field, TEXTS.get(key)), Nodes.row(field, copy));
    }
}
