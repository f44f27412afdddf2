package dev.dualcam.cli.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.LINUX;

import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar, called from a shell with the locales, names and redirections that people have. */
@EnabledOnOs(value = LINUX, disabledReason = "needs a POSIX shell and its locales")
class ShellIT {
    private static final String DOWNLOAD = "dualcam download --camera demo:stv0681-vga --only 1";
    private static final String LATIN_1_NAME = "\"$(printf 'M\\372sica')\"";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"C", "xx_XX.UTF-8"})
    void accentedNamesAreKeptInALocaleThatHasNone(String locale) throws Exception {
        Tools.Result result = shell("mkdir Música; cd Música; export LC_ALL=" + locale + " DUALCAM_HOME=../José;"
                        + " mkdir ../José; echo '{\"version\": 1, \"saving\": {\"format\": \"png\"}}' >../José/settings.json;"
                        + DOWNLOAD + " --to 写真 --json")
                .assertSucceeded();
        assertThat(result.out()).contains("写真");
        assertThat(names(folder)).containsExactly("José", "Música");
        assertThat(folder.resolve("Música/写真")).isDirectoryRecursivelyContaining("glob:**/0001.png");
    }

    @Test
    void aLegacyLocaleKeepsEveryNameByteForByte() throws Exception {
        Tools.requireThat(Files.isDirectory(Path.of("/usr/share/i18n/charmaps")), "install the Debian package locales");
        shell("localedef -i C -f ISO-8859-1 ./latin1; export LOCPATH=$PWD LC_ALL=latin1;"
                        + " mkdir Música; cd Música; export DUALCAM_HOME=José;"
                        + DOWNLOAD + " --to " + LATIN_1_NAME + " && ls " + LATIN_1_NAME + "/*/0001.jpg && "
                        + DOWNLOAD + " && ls José/Library/*/0001.jpg")
                .assertSucceeded();
        assertThat(names(folder)).containsExactly("Música", "latin1");
    }

    @Test
    void anAccentedHomeHoldsTheLibrary() throws Exception {
        shell("mkdir José; export HOME=$PWD/José LC_ALL=C; unset DUALCAM_HOME; options=-Duser.home=$HOME;" + DOWNLOAD)
                .assertSucceeded();
        assertThat(names(folder)).containsExactly("José");
        assertThat(folder.resolve("José/Pictures/Dualcam")).isDirectoryRecursivelyContaining("glob:**/0001.jpg");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cd " + LATIN_1_NAME + ";" + DOWNLOAD + " --to pictures",
                "cd " + LATIN_1_NAME + "; dualcam report --camera demo",
                DOWNLOAD + " --to " + LATIN_1_NAME,
                "export DUALCAM_HOME=" + LATIN_1_NAME + ";" + DOWNLOAD,
                "export DUALCAM_HOME=" + LATIN_1_NAME + "; dualcam",
                // With nowhere to unpack JNA, the process cannot start afresh in another locale.
                "cd " + LATIN_1_NAME + "; export LC_ALL=C; options=-Djna.nounpack=true;" + DOWNLOAD + " --to pictures"
            })
    void aNameThatJavaCannotReadIsRefusedAndNothingIsWritten(String script) throws Exception {
        Tools.Result result = shell("mkdir " + LATIN_1_NAME + ";" + script);
        assertThat(result.exitCode()).isNotZero();
        assertThat(result.err()).contains("encoding").doesNotContain("Exception");
        try (Stream<Path> tree = Files.walk(folder)) {
            assertThat(tree).hasSize(2);
        }
    }

    @Test
    void aTildeIsTheHomeFolderWhereverTheShellLeavesIt() throws Exception {
        shell("export HOME=$PWD/home DUALCAM_HOME='~/own';"
                        + " dualcam sounds export starter --to=~/sounds &&"
                        + " dualcam sounds build 'bad-picture=~/sounds/03-good-picture.wav' '--to=~/my.dcbank' &&"
                        + DOWNLOAD + " --trace=~/own.trace")
                .assertSucceeded();
        assertThat(names(folder)).containsExactly("home");
        assertThat(names(folder.resolve("home"))).contains("own", "own.trace", "sounds", "my.dcbank");
    }

    @Test
    void aTildeMayLeadToASerialPort() throws Exception {
        assertThat(shell("export HOME=$PWD; touch port; dualcam info --camera serial:~/port")
                        .err())
                .contains("does not work as a serial port");
    }

    @ParameterizedTest
    @ValueSource(strings = {"eeprom defaults >/dev/full", "--help >/dev/full", "info --camera demo --json >&-"})
    void resultsThatCannotBeWrittenAreAFailure(String call) throws Exception {
        Tools.Result result = shell("dualcam " + call);
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).containsOnlyOnce("could not be written to standard output");
    }

    @Test
    void aPipeWhoseReaderHasLeftIsNoFailure() throws Exception {
        // Descriptor 4 is a pipe that has lost its only reader before the command starts.
        Tools.Result result = shell("mkfifo pipe; exec 3<>pipe 4>pipe 3<&-; dualcam eeprom defaults >&4");
        assertThat(result).isEqualTo(new Tools.Result(0, "", ""));
    }

    @Test
    void aDeviceIsWrittenToAndNotReplaced() throws Exception {
        Tools.Result result = shell("ln -s /dev/full full.dcbank; dualcam sounds build starter --to full.dcbank");
        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(folder.resolve("full.dcbank")).isSymbolicLink();
    }

    private Tools.Result shell(String script) throws IOException, InterruptedException {
        List<String> jar = Tools.dualcam();
        String function = "dualcam() { " + Rig.shell(jar.get(0), Tools.QUICK_JAVA) + " $options -jar "
                + Rig.shell(jar.get(jar.size() - 1)) + " \"$@\"; };";
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", function + script).directory(folder.toFile());
        shell.environment().keySet().removeIf(name -> name.startsWith("XDG_"));
        shell.environment().put("LC_ALL", "C.UTF-8");
        shell.environment()
                .put(
                        "DUALCAM_HOME",
                        Path.of("target", "shell-home").toAbsolutePath().toString());
        return Tools.run(shell);
    }

    private static List<String> names(Path parent) throws IOException {
        try (Stream<Path> children = Files.list(parent)) {
            return children.map(child -> child.getFileName().toString())
                    .sorted()
                    .toList();
        }
    }
}
