package dev.dualcam.ui.library;

import dev.dualcam.ui.kit.Buttons;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.kordamp.ikonli.Ikon;

/** Something that the user can do, from a menu or by a key. The menu shows the first of its keys. */
record Command(String text, Ikon icon, Runnable action, List<KeyCombination> keys, boolean enabled) {
    Command(String text, Ikon icon, Runnable action) {
        this(text, icon, action, List.of(), true);
    }

    /** Such as "Shortcut+E". */
    Command withKeys(String... names) {
        return new Command(
                text,
                icon,
                action,
                Stream.of(names).map(KeyCombination::valueOf).toList(),
                enabled);
    }

    Command when(boolean possible) {
        return new Command(text, icon, action, keys, possible);
    }

    /** Runs the command that has this key, if one has. */
    static void dispatch(KeyEvent press, List<List<Command>> groups) {
        groups.stream()
                .flatMap(List::stream)
                .filter(command -> command.enabled && command.keys.stream().anyMatch(key -> key.match(press)))
                .findFirst()
                .ifPresent(command -> {
                    press.consume();
                    command.action.run();
                });
    }

    /** The lines of a menu, with a rule between the groups. */
    static List<MenuItem> menu(List<List<Command>> groups) {
        List<MenuItem> lines = new ArrayList<>();
        for (List<Command> group : groups) {
            if (!lines.isEmpty() && !group.isEmpty()) {
                lines.add(new SeparatorMenuItem());
            }
            group.forEach(command -> lines.add(command.line()));
        }
        return lines;
    }

    /** For a menu that opens where the commands' keys would mean something else. */
    static List<MenuItem> menuWithoutKeys(List<List<Command>> groups) {
        List<MenuItem> lines = menu(groups);
        lines.forEach(line -> line.setAccelerator(null));
        return lines;
    }

    private MenuItem line() {
        MenuItem line = Buttons.item(text, icon, action);
        line.setDisable(!enabled);
        keys.stream().findFirst().ifPresent(line::setAccelerator);
        return line;
    }
}
