package dev.dualcam.ui.connection;

import atlantafx.base.theme.Styles;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.WindowContext;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;

/** Lets the user pick a serial port or a demo model, or type any address. Listing ports sends no byte to them. */
final class CameraChooser {
    private static final Texts TEXTS = Texts.of(CameraChooser.class);

    private record Offer(String name, CameraAddress address) {
        @Override
        public String toString() {
            return name;
        }
    }

    private record Choices(List<Offer> offers, List<String> forms) {}

    private CameraChooser() {}

    static void ask(WindowContext context, CameraConnector connector) {
        List<FoundCamera> attached = connector.attached();
        context.tasks().run(progress -> gather(connector.cameras().finder(), attached), choices -> {
            TextField address = new TextField();
            if (context.dialogs()
                    .form(
                            TEXTS.get("choose.heading"),
                            form(choices, address),
                            TEXTS.get("choose.connect"),
                            address.textProperty().map(typed -> !typed.isBlank()))) {
                context.place().set(Place.CAMERA);
                connector.open(addressOf(address.getText()));
            }
        });
    }

    /** A port's bare name, such as COM3 or /dev/ttyUSB0, means the serial camera on it. */
    static CameraAddress addressOf(String typed) {
        String text = typed.strip();
        return text.matches("(?i)/.*|com\\d+") ? CameraAddress.serial(text) : CameraAddress.parse(text);
    }

    private static Choices gather(CameraFinder finder, List<FoundCamera> attached) {
        List<Offer> offers = new ArrayList<>();
        attached.forEach(camera -> offers.add(new Offer(TEXTS.get("choose.usb", camera.name()), camera.address())));
        finder.serialPorts()
                .forEach(port -> offers.add(new Offer(
                        TEXTS.get("choose.serial", port.device(), port.description()),
                        CameraAddress.serial(port.device()))));
        finder.demoModels()
                .forEach(model -> offers.add(new Offer(TEXTS.get("choose.demo", model), CameraAddress.demo(model))));
        return new Choices(offers, finder.addressForms());
    }

    private static Node form(Choices choices, TextField address) {
        ListView<Offer> list =
                Nodes.styled(new ListView<>(FXCollections.observableList(choices.offers())), Styles.DENSE);
        list.setPrefHeight(230);
        list.setAccessibleText(TEXTS.get("choose.heading"));
        list.getSelectionModel()
                .selectedItemProperty()
                .map(offer -> offer.address().toString())
                .orElse("")
                .subscribe(address::setText);
        address.setId("address");
        return Nodes.column(
                Labels.hint(TEXTS.get("choose.hint")),
                list,
                Nodes.row(Labels.naming(address, TEXTS.get("choose.address")), Nodes.growing(address)),
                Labels.hint(TEXTS.get("choose.forms", String.join("   ", choices.forms()))));
    }
}
