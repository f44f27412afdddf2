package dev.dualcam.ui.frontpanel;

import java.util.function.Consumer;
import javafx.scene.AccessibleAction;
import javafx.scene.control.Button;

/** A button that reports going down and coming up, by mouse or by the space bar. A screen reader gives it a tap. */
final class HoldButton extends Button {
    HoldButton(String text, Consumer<Boolean> onPressed) {
        super(text);
        armedProperty().addListener((property, was, armed) -> onPressed.accept(armed));
    }

    @Override
    public void executeAccessibleAction(AccessibleAction action, Object... parameters) {
        if (action == AccessibleAction.FIRE) {
            arm();
            disarm();
        } else {
            super.executeAccessibleAction(action, parameters);
        }
    }
}
