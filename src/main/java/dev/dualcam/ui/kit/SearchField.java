package dev.dualcam.ui.kit;

import javafx.beans.property.Property;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A field with a magnifying glass and a button that clears it. Escape clears it too. */
public final class SearchField extends CustomTextField {
    /** The prompt also names the field to a screen reader. */
    public SearchField(String prompt, Property<String> query) {
        getStyleClass().add("search-field");
        setPromptText(prompt);
        setAccessibleText(prompt);
        textProperty().bindBidirectional(query);
        Button clear = Buttons.icon(Texts.of(SearchField.class).get("search.clear"), Feather.X, this::clear);
        clear.setFocusTraversable(false);
        clear.visibleProperty().bind(textProperty().isNotEmpty());
        setLeft(new FontIcon(Feather.SEARCH));
        setRight(clear);
        addEventFilter(KeyEvent.KEY_PRESSED, press -> {
            if (press.getCode() == KeyCode.ESCAPE && getLength() > 0) {
                clear();
                press.consume();
            }
        });
    }

    /** ControlsFX's own sheet needs the colours of Modena, and AtlantaFX styles this field already. */
    @Override
    public String getUserAgentStylesheet() {
        return Theming.NO_STYLES;
    }
}
