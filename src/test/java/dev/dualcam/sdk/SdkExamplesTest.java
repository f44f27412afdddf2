package dev.dualcam.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Tools;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the programs of docs/sdk.md, with neither JavaFX nor picocli on their class path. */
class SdkExamplesTest {
    private static final String CLASS_PATH = Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getProperty("java.class.path"))
            .filter(entry -> !entry.matches(".*(javafx|openjfx|atlantafx|ikonli|picocli|test-classes).*"))
            .collect(Collectors.joining(File.pathSeparator));

    @TempDir
    Path folder;

    private Tools.Result run(String program, String camera, Path output) throws Exception {
        Tools.requireThat(
                ModuleLayer.boot().findModule("jdk.compiler").isPresent(), "needs a JDK, to compile the examples");
        Path source = Path.of("examples/src/main/java/example", program + ".java");
        String text = Files.readString(source);
        assertThat(Path.of("docs/sdk.md")).content().contains(text.substring(text.indexOf("/** Arguments")));
        return Tools.run(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-cp",
                        CLASS_PATH,
                        source,
                        camera,
                        output)
                .assertSucceeded();
    }

    @Test
    void savesEverything() throws Exception {
        List<String> files =
                run("SaveEverything", "demo:stv0681-vga", folder).out().lines().toList();
        assertThat(files).hasSize(5);
        assertThat(ImageIO.read(new File(files.get(0))).getWidth()).isEqualTo(640);
    }

    @Test
    void developsOnePicture() throws Exception {
        run("DevelopOne", "demo", folder.resolve("one.png"));
        assertThat(ImageIO.read(folder.resolve("one.png").toFile()).getWidth()).isEqualTo(352);
    }

    @Test
    void streamsFiveFrames() throws Exception {
        run("FiveFrames", "demo", folder);
        assertThat(Entries.names(folder)).containsExactly("1.png", "2.png", "3.png", "4.png", "5.png");
    }
}
