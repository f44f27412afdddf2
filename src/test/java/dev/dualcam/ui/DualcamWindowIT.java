package dev.dualcam.ui;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.LogFile;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, started as a user starts it. */
class DualcamWindowIT {
    @TempDir
    Path home;

    @Test
    void opensOnADisplayAndSetsDamagedSettingsAside() throws Exception {
        Tools.require("xvfb-run", "xvfb");
        Files.writeString(home.resolve("settings.json"), "{ oops");

        // xvfb-run waits for SIGUSR1, which this process and its children ignore once a test has loaded jSerialComm.
        Tools.Result result = Tools.run(launcher("env", "--default-signal=USR1", "xvfb-run", "-a"));

        assertThat(result.exitCode()).as(result.err()).isZero();
        assertThat(LogFile.newest(AppFolders.under(home)))
                .content()
                .contains("Window ready")
                .doesNotContain("bug");
        assertThat(home.resolve("settings-damaged-1.json")).hasContent("{ oops");
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "only Linux can lack a display")
    void withNoDisplaySaysSoInOneLine() throws Exception {
        ProcessBuilder launcher = launcher();
        launcher.environment().remove("DISPLAY");

        Tools.Result result = Tools.run(launcher);

        assertThat(result.exitCode()).isEqualTo(1);
        assertThat(result.err()).contains("The window cannot open").doesNotContain("\tat ");
    }

    private ProcessBuilder launcher(String... wrapper) {
        List<String> command = new ArrayList<>(Tools.dualcam());
        command.add(command.indexOf("-jar"), "-D" + AppFolders.HOME_PROPERTY + "=" + home);
        command.addAll(0, List.of(wrapper));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("DUALCAM_QUIT_WHEN_READY", "1");
        return builder;
    }
}
