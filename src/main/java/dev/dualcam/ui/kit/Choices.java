package dev.dualcam.ui.kit;

import java.util.List;
import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.util.StringConverter;
import org.controlsfx.control.SegmentedButton;
import org.jspecify.annotations.Nullable;

/** Choices among a few fixed values. */
public final class Choices {
    private Choices() {}

    /**
     * Buttons joined in a row, of which exactly one is chosen. The row is one stop for the Tab key, and the arrows move
     * along it. Each button's user data is its value.
     */
    public static <T> SegmentedButton segmented(List<T> values, Function<T, String> names, Property<T> chosen) {
        SegmentedButton row = new SegmentedButton();
        row.setFocusTraversable(false);
        row.setMinWidth(Region.USE_PREF_SIZE);
        for (T value : values) {
            ToggleButton button = new ToggleButton(names.apply(value));
            button.setMnemonicParsing(false);
            button.setUserData(value);
            button.setOnAction(event -> {
                chosen.setValue(value);
                select(row, chosen.getValue());
            });
            button.addEventFilter(KeyEvent.KEY_PRESSED, press -> step(row, button, press));
            row.getButtons().add(button);
        }
        chosen.subscribe(value -> select(row, value));
        return row;
    }

    private static void select(SegmentedButton row, @Nullable Object value) {
        List<ToggleButton> buttons = row.getButtons();
        buttons.forEach(button -> button.setSelected(button.getUserData().equals(value)));
        boolean none = buttons.stream().noneMatch(ToggleButton::isSelected);
        buttons.forEach(button -> button.setFocusTraversable(none || button.isSelected()));
    }

    private static void step(SegmentedButton row, ToggleButton from, KeyEvent press) {
        if (press.getCode() == KeyCode.LEFT || press.getCode() == KeyCode.RIGHT) {
            List<ToggleButton> usable = row.getButtons().filtered(button -> !button.isDisabled());
            int next = usable.indexOf(from) + (press.getCode() == KeyCode.LEFT ? -1 : 1);
            ToggleButton to = usable.get(Math.floorMod(next, usable.size()));
            to.requestFocus();
            to.fire();
            press.consume();
        }
    }

    /** A drop-down list. */
    public static <T> ComboBox<T> of(T[] values, Function<T, String> names, Property<T> chosen) {
        ComboBox<T> box = new ComboBox<>(FXCollections.observableArrayList(values));
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T value) {
                return value == null ? "" : names.apply(value);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException("the list is not editable");
            }
        });
        box.valueProperty().bindBidirectional(chosen);
        return box;
    }
}
