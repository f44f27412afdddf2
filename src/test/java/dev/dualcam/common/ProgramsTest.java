package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import org.junit.jupiter.api.Test;

class ProgramsTest {
    private static final String FROM_THE_FINDER = String.join(File.pathSeparator, "/usr/bin", "/bin");

    @Test
    void onMacOsHomebrewIsSearchedAfterThePath() {
        assertThat(Programs.folders(FROM_THE_FINDER, Host.MACOS))
                .startsWith(new File("/usr/bin"), new File("/bin"))
                .contains(new File("/opt/homebrew/bin"), new File("/usr/local/bin"));
        assertThat(Programs.folders(FROM_THE_FINDER, Host.LINUX)).hasSize(2);
    }
}
