package dev.dualcam.ui.clip;

import dev.dualcam.library.clip.ClipSettings;
import java.text.DecimalFormat;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A field for a rate in frames a second. */
final class RateSpinner {
    private static final double STEP = 0.5;
    private static final int WIDTH = 96;

    private RateSpinner() {}

    /** It takes a point or a comma, and keeps the old rate if what is typed is no number. */
    static Spinner<Double> of(ObjectProperty<Double> rate) {
        SpinnerValueFactory<Double> values = new SpinnerValueFactory<>() {
            @Override
            public void decrement(int steps) {
                increment(-steps);
            }

            @Override
            public void increment(int steps) {
                setValue(allowed(Math.round(getValue() / STEP + steps) * STEP));
            }
        };
        values.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable Double value) {
                return value == null ? "" : new DecimalFormat("0.##").format(value);
            }

            @Override
            public Double fromString(String typed) {
                String number = typed.strip().replace(',', '.');
                boolean changed = number.matches("\\d{0,6}\\.?\\d{1,6}") && !typed.equals(toString(rate.get()));
                return changed ? allowed(Double.parseDouble(number)) : rate.get();
            }
        });
        values.valueProperty().bindBidirectional(rate);
        Spinner<Double> spinner = new Spinner<>(values);
        spinner.setEditable(true);
        spinner.setPrefWidth(WIDTH);
        spinner.focusedProperty().subscribe(focused -> spinner.cancelEdit());
        return spinner;
    }

    private static double allowed(double rate) {
        return Math.max(ClipSettings.SLOWEST_RATE, Math.min(ClipSettings.FASTEST_RATE, rate));
    }
}
