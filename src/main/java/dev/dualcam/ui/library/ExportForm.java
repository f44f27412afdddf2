package dev.dualcam.ui.library;

import atlantafx.base.theme.Styles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.library.picture.Enlargement;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The choices for exporting stills. They last for as long as the window does. */
final class ExportForm {
    private static final Texts TEXTS = Texts.of(ExportForm.class);
    private static final int KILOBYTE = 1000;
    private static final int LOWEST_QUALITY = 30;

    private final ObjectProperty<ImageFormat> format;
    private final ObjectProperty<Enlargement> enlargement = new SimpleObjectProperty<>(Enlargement.NONE);
    private final ObjectProperty<Integer> limitKilobytes = new SimpleObjectProperty<>(0);
    private final IntegerProperty quality = new SimpleIntegerProperty(OutputOptions.DEFAULT.quality());

    ExportForm(ImageFormat usual) {
        format = new SimpleObjectProperty<>(usual);
    }

    OutputOptions options() {
        return new OutputOptions(format.get(), quality.get(), limitKilobytes.get() * KILOBYTE, enlargement.get());
    }

    Node view() {
        BooleanBinding notJpeg = format.isNotEqualTo(ImageFormat.JPEG);
        ComboBox<Enlargement> size =
                Choices.of(Enlargement.values(), each -> TEXTS.of("enlargement", each), enlargement);
        size.disableProperty().bind(format.isEqualTo(ImageFormat.DNG));
        ComboBox<Integer> limit = Choices.of(
                new Integer[] {0, 20, 50, 100, 200, 500},
                each -> each == 0 ? TEXTS.get("export.limit.none") : TEXTS.get("export.limit.value", each),
                limitKilobytes);
        limit.disableProperty().bind(notJpeg);
        Slider slider = Nodes.styled(new Slider(LOWEST_QUALITY, 100, 0), Styles.SMALL);
        slider.setBlockIncrement(1);
        slider.valueProperty().bindBidirectional(quality);
        slider.disableProperty().bind(notJpeg.or(limitKilobytes.isNotEqualTo(0)));
        Label percent = new Label();
        percent.textProperty().bind(quality.asString());

        GridPane grid = Nodes.styled(new GridPane(), "facts");
        add(grid, "export.format", Choices.of(ImageFormat.values(), ImageFormat::name, format));
        add(grid, "export.enlargement", size);
        add(grid, "export.limit", limit);
        add(grid, "export.quality", slider);
        grid.add(percent, 2, grid.getRowCount() - 1);
        return new VBox(14, grid, Labels.hint(TEXTS.get("export.hint")));
    }

    private static void add(GridPane grid, String key, Region control) {
        control.setPrefWidth(240);
        control.setMinHeight(32);
        grid.addRow(grid.getRowCount(), Labels.naming(control, TEXTS.get(key)), control);
    }
}
