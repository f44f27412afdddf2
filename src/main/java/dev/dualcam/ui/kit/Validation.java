package dev.dualcam.ui.kit;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextInputControl;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;
import org.controlsfx.validation.decoration.ValidationDecoration;

/** The checks of one form. A field that fails its check turns red, and the reason is written out beside it. */
public final class Validation {
    private final ValidationSupport support = new ValidationSupport();
    private final Map<Control, Label> reasons = new HashMap<>();

    /** ControlsFX reports a moment after each key, which is too late to hold back an Enter that follows at once. */
    private final ObservableSet<Control> failing = FXCollections.observableSet();

    public Validation() {
        support.setValidationDecorator(new InWords());
    }

    /**
     * Checks the field as it changes. A form that starts empty is not marked until something has been typed.
     *
     * @param problem what is wrong with a text, or nothing
     * @return the label that gives the reason, for the caller to place; it takes no room while all is well
     */
    public Label check(TextInputControl field, Function<String, Optional<String>> problem) {
        Label label = Nodes.styled(Labels.paragraph(""), "hint", "problem");
        reasons.put(field, label);
        field.accessibleHelpProperty().bind(label.textProperty());
        support.registerValidator(
                field,
                false,
                (Control control, String typed) -> problem.apply(typed)
                        .map(reason -> ValidationResult.fromError(control, reason))
                        .orElseGet(ValidationResult::new));
        field.textProperty().subscribe(typed -> {
            if (problem.apply(typed).isPresent()) {
                failing.add(field);
            } else {
                failing.remove(field);
            }
        });
        if (field.getLength() > 0) {
            support.initInitialDecoration();
        }
        return Nodes.shownWhen(label.textProperty().isNotEmpty(), label);
    }

    /** Whether every field passes, as {@link Dialogs#form} wants it. */
    public ObservableValue<Boolean> valid() {
        return Bindings.isEmpty(failing);
    }

    /** ControlsFX's own decorations replace the root of the scene, and give the reason only to a mouse that hovers. */
    private final class InWords implements ValidationDecoration {
        @Override
        public void applyValidationDecoration(ValidationMessage message) {
            mark(message.getTarget(), message.getText());
        }

        @Override
        public void removeDecorations(Control field) {
            mark(field, "");
        }

        @Override
        public void applyRequiredDecoration(Control field) {}

        private void mark(Control field, String reason) {
            Objects.requireNonNull(reasons.get(field)).setText(reason);
            field.pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
        }
    }
}
