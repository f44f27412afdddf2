package dev.dualcam.ui.library;

import dev.dualcam.common.BadInputException;
import dev.dualcam.service.Job;
import dev.dualcam.service.export.OutsideEditor;
import dev.dualcam.ui.kit.Buttons;
import dev.dualcam.ui.kit.Choices;
import dev.dualcam.ui.kit.Labels;
import dev.dualcam.ui.kit.Nodes;
import dev.dualcam.ui.kit.Texts;
import dev.dualcam.ui.kit.Theming;
import dev.dualcam.ui.kit.Validation;
import dev.dualcam.ui.kit.WindowContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

/** Hands an item's file to an outside editor. What that saves is a retouch, which the library's watcher notices. */
final class OpenWith {
    private static final Texts TEXTS = Texts.of(OpenWith.class);

    private enum Opener {
        SYSTEM,
        PROGRAM
    }

    private final WindowContext context;

    OpenWith(WindowContext context) {
        this.context = context;
    }

    /** The program that the user chose last. Without one, the system's default serves. */
    private Optional<OutsideEditor> remembered() {
        return context.settings().get().window().editor().map(OutsideEditor::new);
    }

    /** The remembered program edits pictures, so a clip or a memo goes to the system's default. */
    Optional<OutsideEditor> programFor(LibraryItem item) {
        return remembered().filter(editor -> item.kind().isStill());
    }

    void ask(LibraryItem item) {
        ObjectProperty<Opener> opener =
                new SimpleObjectProperty<>(remembered().isPresent() ? Opener.PROGRAM : Opener.SYSTEM);
        TextField field = new TextField(
                remembered().map(editor -> editor.program().toString()).orElse(""));
        field.setId("program");
        field.setAccessibleText(TEXTS.get("openWith.program"));
        field.setPromptText(TEXTS.get("openWith.prompt"));
        field.textProperty().subscribe((before, typed) -> opener.set(Opener.PROGRAM));
        Button browse = Buttons.plain(
                TEXTS.get("openWith.browse"),
                () -> context.dialogs()
                        .openFile(TEXTS.get("openWith.choose"))
                        .ifPresent(program -> field.setText(program.toString())));
        Validation validation = new Validation();
        VBox reason =
                Nodes.styled(new VBox(validation.check(field, TextQuestion.refusalOf(OutsideEditor::find))), "reason");
        reason.visibleProperty().bind(opener.isEqualTo(Opener.PROGRAM));
        VBox form = Nodes.column(
                Labels.hint(TEXTS.get("openWith.hint")),
                Choices.segmented(List.of(Opener.values()), each -> TEXTS.of("opener", each), opener),
                Nodes.row(Nodes.growing(field), browse),
                reason);
        Theming.attach(form, OpenWith.class, "library.css");
        ObservableValue<Boolean> found = validation.valid();
        ObservableValue<Boolean> valid =
                Bindings.createBooleanBinding(() -> opener.get() == Opener.SYSTEM || found.getValue(), opener, found);
        if (context.dialogs().form(TEXTS.get("openWith.heading", item.name()), form, TEXTS.get("openWith.go"), valid)) {
            try {
                remember(
                        opener.get() == Opener.SYSTEM
                                ? Optional.empty()
                                : Optional.of(OutsideEditor.find(field.getText())));
                open(item);
            } catch (BadInputException gone) {
                context.notices().failure(gone);
            }
        }
    }

    private void remember(Optional<OutsideEditor> editor) {
        context.settings()
                .update(settings -> settings.with(settings.window().withEditor(editor.map(OutsideEditor::program))));
    }

    void open(LibraryItem item) {
        Optional<OutsideEditor> editor = programFor(item);
        Job.Work<Path> start = progress -> {
            Path file = item.roll()
                    .files()
                    .shownFile(item.item())
                    .orElseThrow(() -> new BadInputException(TEXTS.get("openWith.noFile", item.name())));
            if (editor.isPresent()) {
                editor.get().open(file, context.notices()::failure);
            }
            return file;
        };
        context.tasks().run(start, file -> {
            if (editor.isEmpty()) {
                context.dialogs().openWithDefault(file);
            }
        });
    }
}
