package dev.dualcam.ui.registers;

import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.service.registers.RegisterReading;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import java.util.ArrayList;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** One setting: a mark if it is changed, its name, its editor, what it takes, and where it lies. */
final class SettingRow extends HBox {
    private static final Texts TEXTS = Texts.of(SettingRow.class);
    private static final PseudoClass CHANGED = PseudoClass.getPseudoClass("changed");

    private final Setting setting;
    private final RegistersViewModel model;
    private final StringProperty shown = new SimpleStringProperty("");
    private final Label remark = Nodes.growing(Labels.hint(""));
    private final Control editor;
    private final Button restore;

    /** What the chip holds, or has just been asked to hold. */
    private String settled = "";

    SettingRow(Setting setting, RegistersViewModel model) {
        this.setting = setting;
        this.model = model;
        editor = !setting.register().isEditable()
                ? fixedValue()
                : setting.choices().isEmpty() ? number() : choice();
        editor.setId(setting.id());
        restore = Buttons.icon(TEXTS.get("restore", setting.label()), Feather.ROTATE_CCW, this::restoreDefault);
        Label name = Nodes.styled(Labels.naming(editor, setting.label()), "name");
        name.setWrapText(true);
        name.setMinHeight(USE_PREF_SIZE);
        name.setTooltip(new Tooltip(TEXTS.get("command.name", setting.id())));
        if (editor instanceof Label) {
            editor.accessibleTextProperty().bind(Bindings.concat(setting.label(), ": ", shown));
        }
        remark.setMaxWidth(Double.MAX_VALUE);
        getStyleClass().addAll("row", "setting");
        Node place = Nodes.styled(Labels.muted(RegisterReading.place(setting)), "place");
        getChildren().addAll(name, Nodes.styled(editor, "value"), restore, remark, place);
    }

    Setting setting() {
        return setting;
    }

    /** Shows what the chip holds. Unless {@code always}, it leaves alone what is being typed. */
    void show(RegisterReading reading, boolean always) {
        boolean beingTyped = editor.isFocused() && !shown.get().equals(settled);
        settled = reading.value(setting).orElse(TEXTS.get("unreadable"));
        if (always || !beingTyped) {
            shown.set(settled);
        }
        pseudoClassStateChanged(CHANGED, reading.isChanged(setting));
        restore.setVisible(reading.isChanged(setting));
        remark.setText(remark(reading));
        editor.setAccessibleHelp(remark.getText());
    }

    private String remark(RegisterReading reading) {
        Register register = setting.register();
        if (!register.isEditable()) {
            return TEXTS.of("access", register.access());
        }
        List<String> parts = new ArrayList<>();
        if (reading.isChanged(setting)) {
            parts.add(TEXTS.get("changed", reading.initial(setting).orElseThrow()));
        }
        if (register.isStored() && !register.allows(reading.state())) {
            parts.add(TEXTS.get("locked", String.join(", ", register.states())));
        } else if (setting.choices().isEmpty()) {
            parts.add(setting.accepted());
        }
        return String.join(" · ", parts);
    }

    private Control fixedValue() {
        Label label = new Label();
        label.textProperty().bind(shown);
        return label;
    }

    private Control number() {
        TextField field = new TextField();
        field.textProperty().bindBidirectional(shown);
        field.setOnAction(event -> commit());
        field.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
        field.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                shown.set(settled);
            }
        });
        return field;
    }

    private Control choice() {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(setting.choices()));
        box.valueProperty().bindBidirectional(shown);
        // Moving through an open list must not write each value on the way: the mode list has a flash in it.
        box.setOnHidden(event -> commit());
        box.valueProperty().addListener((property, was, value) -> {
            if (!box.isShowing()) {
                commit();
            }
        });
        return box;
    }

    private void commit() {
        String wanted = shown.get();
        if (wanted != null && !wanted.equals(settled)) {
            settled = wanted;
            model.set(setting, wanted);
        }
    }

    private void restoreDefault() {
        editor.requestFocus();
        model.set(setting, setting.show(RegisterValues.POWER_ON));
    }
}
