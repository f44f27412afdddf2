package dev.dualcam.ui.live;

import static dev.dualcam.ui.live.LiveViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.common.Host;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.MirrorAndZoom;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.HistogramView;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Switch;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import javafx.beans.binding.Bindings;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Beside the picture: its histogram and framing, sharing, and the camera's controls. */
final class SidePanel {
    private static final double ZOOM_KEY_STEP = 0.25;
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
                framing(live),
                Nodes.shownWhen(Bindings.isNotEmpty(live.controls), camera),
                sharing(live, sharing));
        return Nodes.styled(Nodes.scrolling(Nodes.styled(content, "live-settings")), "side-panel");
    }

    private static long histogramTurn(LiveFrame frame) {
        return frame.arrivalNanos() / HISTOGRAM_INTERVAL_NANOS;
    }

    private static Node framing(LiveViewModel live) {
        CheckBox mirror = new CheckBox(TEXTS.get("mirror"));
        Slider zoom = new Slider(1, MirrorAndZoom.GREATEST_ZOOM, 1);
        zoom.setId("digital-zoom");
        zoom.setBlockIncrement(ZOOM_KEY_STEP);
        Runnable apply = () -> live.framing.set(new MirrorAndZoom(mirror.isSelected(), zoom.getValue()));
        mirror.selectedProperty().subscribe(on -> apply.run());
        zoom.valueProperty().subscribe(factor -> apply.run());
        return Nodes.column(
                Labels.section(TEXTS.get("section.picture")),
                mirror,
                ControlRows.sliderRow(TEXTS.get("zoom"), zoom, "%.1f×"));
    }

    private static Node sharing(LiveViewModel live, SharingViewModel sharing) {
        Switch share = new Switch(TEXTS.get("share"));
        share.setId("share");
        share.selectedProperty().bindBidirectional(sharing.on);
        share.disableProperty().bind(live.singleShots.and(sharing.on.not()));
        VBox addresses = Nodes.column(
                address("share.stream", sharing.streamUrl), address("share.snapshot", sharing.snapshotUrl));
        VBox section = Nodes.column(
                Labels.section(TEXTS.get("section.share")),
                share,
                Nodes.shownWhen(sharing.streamUrl.isNotEmpty(), addresses),
                Labels.hint(TEXTS.get("share.hint")));
        if (Host.current() == Host.LINUX) {
            TextField device = new TextField();
            device.setPromptText(TEXTS.get("share.device.prompt"));
            device.textProperty().bindBidirectional(sharing.device);
            device.disableProperty().bind(sharing.on);
            section.getChildren().addAll(Labels.naming(device, TEXTS.get("share.device")), device);
        }
        return section;
    }

    private static Node address(String key, StringProperty url) {
        TextField field = Nodes.growing(Nodes.styled(new TextField(), Styles.SMALL));
        field.setId(key.replace('.', '-'));
        field.setEditable(false);
        field.textProperty().bind(url);
        Button copy = Buttons.icon(
                TEXTS.get(key + ".copy"),
                Feather.COPY,
                () -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, url.get())));
        return new VBox(Labels.naming(field, TEXTS.get(key)), Nodes.row(field, copy));
    }
}
