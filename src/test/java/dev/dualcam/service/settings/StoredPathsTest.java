package dev.dualcam.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.Json;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each path is given as it stands between the quotes in settings.json. */
class StoredPathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    C:\\Users\\Ann\\Pictures       | C:\\Users\\Ann\\Pictures
                    D:\\new\\trips\\               | D:\\new\\trips\\
                    D:\\\\new\\\\caf\\u00e9        | D:\\new\\café
                    D:\\\\half\\done               | D:\\half\\done
                    \\\\nas\\share\\pen            | \\\\nas\\share\\pen
                    \\\\\\\\nas\\\\share\\\\pen    | \\\\nas\\share\\pen
                    %USERPROFILE%\\Pictures        | ~/Pictures
                    %OneDrive%\\Pictures           | E:\\Cloud/Pictures
                    ~\\Pictures                    | ~/Pictures
                    \\"D:\\\\my photos\\"          | D:\\my photos
                    file:///D:/my%20photos         | D:/my photos
                    file:///mnt/roll #2            | /mnt/roll #2
                    $HOME/Pictures                 | ~/Pictures
                    ${HOME}/100% $pen              | ~/100% $pen
                    """)
    void findsWhatWasMeant(String typed, String meant) throws IOException {
        assertThat(StoredPaths.expand(field(typed), Map.of("OneDrive", "E:\\Cloud")::get))
                .isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    Pictures          | a full path
                    $NO_SUCH_DISK/pen | no environment variable NO_SUCH_DISK
                    /mnt\\temp        | a control character
                    """)
    void refusesWhatCouldLeadElsewhere(String typed, String reason) {
        assertThatThrownBy(() -> StoredPaths.parse(field(typed))).hasMessageContaining(reason);
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "Windows takes the path")
    void saysThatAWindowsPathIsOfNoUseHere() {
        assertThatThrownBy(() -> StoredPaths.parse(field("C:\\Photos"))).hasMessageContaining("a Windows path");
    }

    private static String field(String typed) throws IOException {
        String json = SettingsText.escapeWindowsPaths("{\"library\": \"" + typed + "\"}");
        return Json.parseObject(json, "settings.json").path("library").asText();
    }
}
