package dev.dualcam.ui.settings;

import dev.dualcam.develop.Look;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Page;
import dev.dualcam.ui.kit.Screen;
import dev.dualcam.ui.kit.Switch;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.Validation;
import dev.dualcam.ui.kit.WindowContext;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Settings screen. It has no Save button: each change is kept as it is made. */
public final class SettingsScreen implements Screen {
    private static final Texts TEXTS = Texts.of(SettingsScreen.class);

    private final SettingsViewModel model;
    private final Validation validation = new Validation();
    private final ScannerViewModel scanner;
    private final Page page;

    public SettingsScreen(WindowContext context, ScannerViewModel scanner) {
        this.scanner = scanner;
        model = new SettingsViewModel(context, () -> LocalDateTime.now(ZoneId.systemDefault()));
        page = new Page(
                TEXTS.get("title"), Buttons.flat(TEXTS.get("about"), Feather.INFO, () -> AboutBox.show(context)));
        VBox form = Nodes.styled(new VBox(), "settings-form");
        form.getChildren()
                .addAll(
                        group("window", toggle("dark", model.dark)),
                        group("saving", library(), fileNames(), format(), look()),
                        group(
                                "camera",
                                toggle("plugIn", model.saveOnPlugIn),
                                toggle("background", model.inBackground),
                                toggle("erase", model.eraseAfterSaving),
                                usbIds()),
                        group("scanner", scannerLines()));
        page.setCenter(Nodes.scrolling(new StackPane(form)));
        Theming.attach(page, SettingsScreen.class, "settings.css");
    }

    @Override
    public Node view() {
        return page;
    }

    @Override
    public void shown() {
        model.reload();
        scanner.reload();
    }

    private Node[] scannerLines() {
        TextField address = new TextField();
        address.setId("scanner-address");
        address.setEditable(false);
        address.setPrefColumnCount(16);
        address.textProperty().bind(scanner.url);
        List<Node> lines = new ArrayList<>(List.of(
                toggle("scanner", scanner.on),
                Nodes.shownWhen(scanner.url.isNotEmpty(), line("address", address, hint("address"))),
                toggle("announce", scanner.announced)));
        if (scanner.offersSane()) {
            Button sane = Buttons.plain("", scanner::toggleSane);
            sane.textProperty().bind(scanner.inSane.map(added -> TEXTS.get(added ? "sane.remove" : "sane.add")));
            lines.add(line("sane", sane, hint("sane")));
        }
        return lines.toArray(Node[]::new);
    }

    private Node library() {
        Label folder = Labels.hint("");
        folder.textProperty().bind(model.libraryFolder());
        return line("library", Buttons.plain(TEXTS.get("library.change"), model::chooseLibrary), folder);
    }

    private Node fileNames() {
        Label example = Labels.hint("");
        example.textProperty().bind(model.example());
        TextField field = field(model.fileNames);
        Label problem = validation.check(field, SettingsViewModel::fileNamesProblem);
        Nodes.shownWhen(problem.textProperty().isEmpty(), example);
        field.setId("file-names");
        return line("names", field, hint("names"), example, problem);
    }

    private Node format() {
        return line(
                "format",
                Choices.of(ImageFormat.values(), format -> TEXTS.of("format", format), model.format),
                hint("format"));
    }

    private Node look() {
        return line("look", Choices.of(Look.values(), look -> TEXTS.of("look", look), model.look), hint("look"));
    }

    private Node usbIds() {
        TextField field = field(model.usbIds);
        field.setPromptText(TEXTS.get("usb.prompt"));
        return line("usb", field, hint("usb"), validation.check(field, SettingsViewModel::usbIdsProblem));
    }

    private static Node toggle(String key, BooleanProperty on) {
        Switch toggle = new Switch("");
        toggle.selectedProperty().bindBidirectional(on);
        toggle.setId(key);
        return line(key, toggle, hint(key));
    }

    private static TextField field(StringProperty text) {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(text);
        return field;
    }

    private static Label hint(String key) {
        return Labels.hint(TEXTS.get(key + ".hint"));
    }

    private static Node line(String key, Region control, Node... explanations) {
        VBox words = Nodes.styled(Nodes.growing(new VBox(Labels.naming(control, TEXTS.get(key)))), "words");
        words.getChildren().addAll(explanations);
        control.setMinWidth(Region.USE_PREF_SIZE);
        return Nodes.styled(new HBox(words, control), "setting");
    }

    private static Node group(String key, Node... lines) {
        lines[0].getStyleClass().add("first");
        return Nodes.column(Labels.section(TEXTS.get("group." + key)), Nodes.styled(new VBox(lines), "settings-group"));
    }
}
