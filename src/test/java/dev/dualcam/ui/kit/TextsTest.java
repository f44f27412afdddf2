package dev.dualcam.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Host;
import org.junit.jupiter.api.Test;

class TextsTest {
    @Test
    void aShortcutIsNamedAsEachKeyboardHasIt() {
        assertThat(Texts.withKeysOf(Host.MACOS, "Redo (Ctrl+Shift+Z)")).isEqualTo("Redo (Cmd+Shift+Z)");
        assertThat(Texts.withKeysOf(Host.WINDOWS, "Redo (Ctrl+Shift+Z)")).isEqualTo("Redo (Ctrl+Shift+Z)");
    }
}
