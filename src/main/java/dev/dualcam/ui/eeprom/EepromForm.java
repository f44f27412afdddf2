package dev.dualcam.ui.eeprom;

import static dev.dualcam.ui.eeprom.EepromViewModel.TEXTS;

import dev.dualcam.format.eeprom.EepromFiles;
import dev.dualcam.ui.kit.Banner;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.WindowContext;
import java.util.HexFormat;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The EEPROM's settings on the left, and on the right the 128 bytes that they make. */
public final class EepromForm implements Screen {
    private static final int BYTES_A_LINE = 8;

    private final EepromViewModel model;
    private final BorderPane root = new BorderPane();

    public EepromForm(WindowContext context) {
        model = new EepromViewModel(context);
        Banner fileProblem = new Banner(Feather.ALERT_TRIANGLE);
        fileProblem.text().bind(model.fileProblem());
        VBox fields = Nodes.styled(Nodes.column(new FieldGrid(model), Labels.hint(TEXTS.get("doubtful"))), "form");
        root.setCenter(new VBox(toolBar(), fileProblem, Nodes.growing(Nodes.scrolling(fields))));
        root.setRight(imagePanel());
        root.getStyleClass().add("eeprom");
        Theming.attach(root, EepromForm.class, "eeprom.css");
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public Optional<String> unfinishedWork() {
        return model.isUnsaved() ? Optional.of(TEXTS.get("unsaved")) : Optional.empty();
    }

    private Node toolBar() {
        Button hex = Buttons.primary(TEXTS.get("save.hex"), Feather.SAVE, () -> model.saveImage(EepromFiles.Form.HEX));
        Button binary = Buttons.plain(TEXTS.get("save.binary"), () -> model.saveImage(EepromFiles.Form.BINARY));
        hex.disableProperty().bind(model.image().map(Optional::isEmpty));
        binary.disableProperty().bind(hex.disableProperty());
        Node more = Buttons.menu(
                TEXTS.get("more"),
                Feather.MORE_HORIZONTAL,
                Buttons.item(TEXTS.get("save.settings"), Feather.FILE_TEXT, model::saveSettings),
                Buttons.item(TEXTS.get("reset"), Feather.ROTATE_CCW, model::reset));
        Button open = Buttons.plain(TEXTS.get("open"), Feather.FOLDER, model::open);
        return Nodes.styled(Nodes.row(open, more, Nodes.spacer(), binary, hex), "tools");
    }

    private Node imagePanel() {
        Label dump = Nodes.styled(Labels.paragraph(""), "bytes");
        dump.setId("dump");
        dump.textProperty()
                .bind(model.image()
                        .map(image ->
                                image.map(built -> built.dump(BYTES_A_LINE)).orElse("")));
        Label checksum = Labels.hint("");
        checksum.textProperty()
                .bind(model.image()
                        .map(image -> image.map(built -> TEXTS.get(
                                        "checksum",
                                        HexFormat.of().withUpperCase().toHexDigits((byte) built.storedChecksum())))
                                .orElse(TEXTS.get("no.image"))));

        Label offer = Labels.paragraph("");
        offer.textProperty()
                .bind(model.unknownId()
                        .map(id ->
                                id.map(known -> TEXTS.get("id.unknown", known)).orElse("")));
        VBox idPanel = Nodes.styled(
                Nodes.column(offer, Buttons.plain(TEXTS.get("id.add"), Feather.PLUS, model::lookForId)), "panel");

        VBox content = Nodes.column(
                Labels.section(TEXTS.get("image")),
                Nodes.shownWhen(dump.textProperty().isNotEmpty(), dump),
                checksum,
                Nodes.shownWhen(offer.textProperty().isNotEmpty(), idPanel),
                Labels.hint(TEXTS.get("programmer")));
        return Nodes.styled(Nodes.scrolling(Nodes.styled(content, "image")), "side-panel");
    }
}
