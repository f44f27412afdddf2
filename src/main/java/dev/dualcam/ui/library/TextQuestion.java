package dev.dualcam.ui.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.Validation;
import dev.dualcam.ui.kit.WindowContext;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** A form with one line to type. Its words are the texts KEY.heading, KEY.hint and KEY.go. */
final class TextQuestion {
    private static final Texts TEXTS = Texts.of(TextQuestion.class);

    /** Makes something of a typed text, or refuses it. */
    interface Reader {
        Object read(String typed) throws BadInputException;
    }

    private TextQuestion() {}

    /** A check that passes what the reader takes, and otherwise gives the reader's reason. */
    static Function<String, Optional<String>> refusalOf(Reader reader) {
        return typed -> {
            try {
                reader.read(typed);
                return Optional.empty();
            } catch (BadInputException refused) {
                return Optional.of(Failures.describe(refused));
            }
        };
    }

    /** The answer has passed the check. */
    static Optional<String> ask(
            WindowContext context, String key, String present, Function<String, Optional<String>> problem) {
        TextField field = new TextField(present);
        field.setId(key);
        field.setAccessibleText(TEXTS.get(key + ".heading"));
        Validation validation = new Validation();
        VBox reason = Nodes.styled(new VBox(validation.check(field, problem)), "reason");
        VBox form = Nodes.column(Labels.hint(TEXTS.get(key + ".hint")), field, reason);
        Theming.attach(form, TextQuestion.class, "library.css");
        return context.dialogs().form(TEXTS.get(key + ".heading"), form, TEXTS.get(key + ".go"), validation.valid())
                ? Optional.of(field.getText())
                : Optional.empty();
    }
}
