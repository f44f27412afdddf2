package dev.dualcam.ui.kit;

import atlantafx.base.controls.ToggleSwitch;
import javafx.scene.AccessibleAction;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import org.jspecify.annotations.Nullable;

/** AtlantaFX's switch, which by itself answers only to the mouse, made usable by the space bar and a screen reader. */
public final class Switch extends ToggleSwitch {
    public Switch(String text) {
        super(text);
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.CHECK_BOX);
        selectedProperty().subscribe((before, now) -> notifyAccessibleAttributeChanged(AccessibleAttribute.SELECTED));
        setOnMousePressed(press -> requestFocus());
        setOnKeyPressed(press -> {
            if (press.getCode() == KeyCode.SPACE) {
                fire();
                press.consume();
            }
        });
    }

    @Override
    public @Nullable Object queryAccessibleAttribute(AccessibleAttribute attribute, Object... parameters) {
        return switch (attribute) {
            case SELECTED -> isSelected();
            case INDETERMINATE -> false;
            default -> super.queryAccessibleAttribute(attribute, parameters);
        };
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.FIRE) {
            fire();
        } else {
            super.executeAccessibleAction(action, parameters);
        }
    }
}
