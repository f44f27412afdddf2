package dev.dualcam.ui.kit;

import java.util.function.Function;
import javafx.beans.property.Property;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** Drop-down lists of a few fixed values. */
public final class Choices {
    private Choices() {}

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
