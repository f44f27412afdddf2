package dev.dualcam.ui.shell;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class WindowDialogsTest extends WindowTest {
    private WindowDialogs real;

    @BeforeEach
    void open() {
        show(given -> Region::new);
        real = new WindowDialogs(stage, context.notices(), new FileOpener(List.of()));
    }

    @Test
    void enterTakesTheAnswerThatLosesNothing() {
        assertThat(answer(() -> real.confirmLoss("Erasing", 3), KeyCode.ENTER))
                .isEqualTo(Dialogs.LossChoice.SAVE_FIRST);
        assertThat(answer(() -> real.confirmLoss("Erasing", 3), KeyCode.ESCAPE)).isEqualTo(Dialogs.LossChoice.CANCEL);
        assertThat(answer(() -> real.confirm("Erase?", "All of it.", "Erase"), KeyCode.ENTER))
                .isFalse();
    }

    @Test
    void enterInAListSubmitsItsForm() {
        Supplier<Boolean> form = () -> real.form(
                "Choose",
                new ListView<>(FXCollections.observableArrayList("one")),
                "Go",
                new SimpleBooleanProperty(true));

        assertThat(answer(form, KeyCode.ENTER)).isTrue();
        assertThat(answer(form, KeyCode.ESCAPE)).isFalse();
    }

    @Test
    void aFolderThatWillNotOpenIsNamedAndItsPathCanBeCopied() {
        real.showInFolder(home);

        find("No file manager would open the folder " + home, Node.class);
        click("Copy the path");
        Fx.until(() -> home.toString().equals(Clipboard.getSystemClipboard().getString()));
    }

    private <T> T answer(Supplier<T> question, KeyCode key) {
        CompletableFuture<T> answer = CompletableFuture.supplyAsync(question, Platform::runLater);
        Fx.until(() -> Window.getWindows().stream().anyMatch(window -> window != stage && window.isFocused()));
        Fx.run(() -> {});
        robot.type(key);
        await().until(answer::isDone);
        return answer.join();
    }
}
