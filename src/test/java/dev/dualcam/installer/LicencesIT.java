package dev.dualcam.installer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LicencesIT {
    /** Many libraries leave their Maven names in the jar, which tells what is there without asking the build. */
    @Test
    void theJarCarriesTheTermsOfWhatIsInIt() throws IOException {
        try (FileSystem jar = FileSystems.newFileSystem(Path.of("target", "dualcam.jar"));
                Stream<Path> tree = Files.walk(jar.getPath("META-INF/maven"))) {
            List<String> libraries = tree.filter(file -> file.endsWith("pom.xml"))
                    .map(file -> file.getName(2) + ":" + file.getName(3) + ":")
                    .filter(name -> !name.startsWith("dev.dualcam"))
                    .toList();
            assertThat(libraries).hasSizeGreaterThan(10);
            assertThat(Files.readString(jar.getPath("META-INF/THIRD-PARTY.txt")))
                    .contains(libraries)
                    .contains("org.openjfx:javafx-controls:", "Copyright 2007-2009 Daniel Drake", "Matthias Bläsing")
                    .contains(
                            "TERMS AND CONDITIONS FOR USE",
                            "GNU LESSER GENERAL PUBLIC LICENSE",
                            "\"CLASSPATH\" EXCEPTION")
                    .contains("The goals of the Open Font License", "The Apache Software Foundation")
                    .doesNotContain("junit");
        }
    }
}
