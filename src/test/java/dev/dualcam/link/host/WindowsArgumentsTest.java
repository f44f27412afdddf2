package dev.dualcam.link.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindowsArgumentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "java -jar dualcam.jar",
                "C:\\jdk\\bin\\JAVAW.EXE -Xmx1g -cp a;b Main",
                "C:\\Dualcam\\dualcam-console.exe"
            })
    void findsTheArgumentsAfterEachKindOfLauncher(String launcher) {
        List<String> line = List.of((launcher + " download --to -jar Main").split(" "));
        assertThat(WindowsArguments.programArguments(line, "Main"))
                .contains(List.of("download", "--to", "-jar", "Main"));
    }

    @Test
    void doesNotGuessWhereAnOptionsFileEnds() {
        assertThat(WindowsArguments.programArguments(List.of("java", "@options", "download"), "Main"))
                .isEmpty();
    }

    @Test
    void expandsOnlyWildcardsThatWereTyped(@TempDir Path folder) throws IOException {
        String in = folder + File.separator;
        for (String name : List.of("ab", "写真.raw", "[1].raw", "1.raw")) {
            Files.createFile(folder.resolve(name));
        }
        assertThat(WindowsArguments.expand(in + "*.raw")).containsExactly(in + "1.raw", in + "[1].raw", in + "写真.raw");
        assertThat(WindowsArguments.expand(in + "[1].*")).containsExactly(in + "[1].raw");
        assertThat(WindowsArguments.expand(in + "写真")).containsExactly(in + "写真");
        assertThat(WindowsArguments.expand(in + "*.png")).containsExactly(in + "*.png");
    }
}
