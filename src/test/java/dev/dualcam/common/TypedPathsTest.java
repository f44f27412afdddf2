package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedPathsTest {
    @Test
    void aLeadingTildeIsTheHomeFolder() throws IOException {
        Path home = TypedPaths.parse("~");
        assertThat(home).isAbsolute();
        assertThat(TypedPaths.parse("~/Pictures")).isEqualTo(home.resolve("Pictures"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"./~", "a/~/b", "~draft.wav", "~$notes", "notes~"})
    void anyOtherTildeIsPartOfAName(String name) throws IOException {
        assertThat(TypedPaths.parse(name)).isEqualTo(Path.of(name));
    }

    @Test
    void aNameThatJavaCouldNotReadIsRefused() {
        assertThatThrownBy(() -> TypedPaths.parse("M\uFFFDsica")).hasMessageContaining("encoding");
    }

    @ParameterizedTest
    @ValueSource(strings = {"C:\\Bilder\\写真", "C:\\Bilder\\写真\"", "\"C:\\Bilder\\写真\"", "C:/Bilder/写真/"})
    void windowsNamesLoseTheQuotesThatItsShellLeaves(String typed) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            assertThat(TypedPaths.parse(typed, windows)).hasToString("C:\\Bilder\\写真");
        }
    }

    @ParameterizedTest
    @CsvSource({"C:\\Why?,cannot hold", "C:\\12:30,cannot hold", "C:\\a\\nul.wav,device", "aux\\a,device"})
    void aNameThatWindowsForbidsGetsAdviceThatIsTrueThere(String typed, String words) throws IOException {
        try (FileSystem windows = Jimfs.newFileSystem(Configuration.windows())) {
            assertThatThrownBy(() -> TypedPaths.parse(typed, windows))
                    .hasMessageContaining(words)
                    .hasMessageNotContaining("locale");
        }
    }
}
