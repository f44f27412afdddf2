package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import atlantafx.base.theme.Styles;
import dev.dualcam.library.Item;
import dev.dualcam.library.ItemKind;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.library.memo.Memos;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.Seconds;
import dev.dualcam.sound.SoundEdit;
import dev.dualcam.ui.kit.Dialogs;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.control.ListView;

/** A memo in the library, offered as the sound of an event. */
record MemoChoice(Roll roll, Item memo) {
    private static final double LIST_HEIGHT = 240;

    static List<MemoChoice> allIn(Library library) throws IOException {
        return library.scan().rolls().stream()
                .flatMap(roll -> roll.items().stream()
                        .filter(item -> item.kind() == ItemKind.MEMO)
                        .map(item -> new MemoChoice(roll, item)))
                .toList();
    }

    static Optional<MemoChoice> ask(Dialogs dialogs, List<MemoChoice> memos) {
        ListView<MemoChoice> list = new ListView<>(FXCollections.observableArrayList(memos));
        list.setAccessibleText(TEXTS.get("memo.heading"));
        list.getStyleClass().add(Styles.DENSE);
        list.setPrefHeight(LIST_HEIGHT);
        list.getSelectionModel().selectFirst();
        boolean chosen = dialogs.form(
                TEXTS.get("memo.heading"),
                list,
                TEXTS.get("memo.take"),
                list.getSelectionModel().selectedItemProperty().isNotNull());
        return chosen ? Optional.of(list.getSelectionModel().getSelectedItem()) : Optional.empty();
    }

    BankSound read() throws IOException {
        return new BankSound(
                TEXTS.get("memo.name", memo.number(), roll.title()), Memos.sound(roll, memo), SoundEdit.NONE);
    }

    /** The line in the list. */
    @Override
    public String toString() {
        return TEXTS.get("memo.line", memo.number(), roll.title(), Seconds.text(Memos.seconds(memo)));
    }
}
