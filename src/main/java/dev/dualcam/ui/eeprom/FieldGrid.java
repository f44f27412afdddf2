package dev.dualcam.ui.eeprom;

import static dev.dualcam.ui.eeprom.EepromViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.format.eeprom.EepromField;
import dev.dualcam.format.eeprom.Flicker;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** A row for each setting: its name, its control, its unit, the bytes that it makes, and what is wrong with it. */
final class FieldGrid extends GridPane {
    private final EepromViewModel model;

    FieldGrid(EepromViewModel model) {
        this.model = model;
        getStyleClass().add("fields");
        ColumnConstraints fixed = new ColumnConstraints();
        fixed.setMinWidth(Region.USE_PREF_SIZE);
        ColumnConstraints growing = new ColumnConstraints();
        growing.setHgrow(Priority.ALWAYS);
        getColumnConstraints().addAll(fixed, growing, fixed);
        int row = 0;
        for (EepromField field : EepromField.values()) {
            addField(field, row);
            row += 2;
        }
    }

    /** The row under the field is for its problem. */
    private void addField(EepromField field, int row) {
        Control control = field == EepromField.FLICKER ? flickerChoice() : textField(field);
        control.setId(field.key());
        String name = TEXTS.of("field", field);

        Label problem = Nodes.styled(Labels.paragraph(""), "problem", "hint");
        problem.textProperty()
                .bind(model.settings()
                        .map(settings -> settings.problem(field)
                                .map(predicate -> name + " " + predicate)
                                .orElse("")));
        problem.textProperty().subscribe(text -> {
            control.pseudoClassStateChanged(Styles.STATE_DANGER, !text.isEmpty());
            control.setAccessibleHelp(text);
        });

        Label bytes = Nodes.styled(Labels.muted(""), "bytes");
        bytes.textProperty().bind(model.settings().map(settings -> settings.bytesOf(field)));

        Node entry = field.isString() ? control : Nodes.row(control, Labels.muted(TEXTS.of("unit", field)));

        addRow(row, Labels.naming(control, name), entry, bytes);
        add(Nodes.shownWhen(problem.textProperty().isNotEmpty(), problem), 1, row + 1, 2, 1);
    }

    private TextField textField(EepromField field) {
        TextField text = Nodes.styled(new TextField(), field.isString() ? "words" : "number");
        model.settings().map(settings -> settings.get(field)).subscribe(value -> {
            if (!value.equals(text.getText())) {
                text.setText(value);
            }
        });
        text.textProperty().addListener((property, before, typed) -> model.set(field, typed));
        return text;
    }

    private ComboBox<Flicker> flickerChoice() {
        ComboBox<Flicker> choice =
                Choices.of(Flicker.values(), flicker -> TEXTS.of("flicker", flicker), new SimpleObjectProperty<>());
        model.settings()
                .subscribe(settings -> choice.setValue(
                        Flicker.parse(settings.get(EepromField.FLICKER)).orElse(null)));
        choice.valueProperty().addListener((property, before, chosen) -> {
            String spelt = model.settings().getValue().get(EepromField.FLICKER);
            if (chosen != null && !Flicker.parse(spelt).equals(Optional.of(chosen))) {
                model.set(EepromField.FLICKER, chosen.key());
            }
        });
        return choice;
    }
}
