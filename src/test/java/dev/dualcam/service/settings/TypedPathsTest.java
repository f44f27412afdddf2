package dev.dualcam.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import dev.dualcam.common.Json;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each path is given as it stands between the quotes in settings.json. */
class TypedPathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    C:\\Users\\Ann\\Pictures       | C:\\Users\\Ann\\Pictures
                    D:\\new\\trips\\               | D:\\new\\trips
                    D:\\\\new\\\\caf\\u00e9        | D:\\new\\café
                    D:\\\\half\\done               | D:\\half\\done
                    D:/photos                      | D:\\photos
                    \\\\nas\\share\\pen            | \\\\nas\\share\\pen
                    \\\\\\\\nas\\\\share\\\\pen    | \\\\nas\\share\\pen
                    %USERPROFILE%\\Pictures        | C:\\Users\\Ann\\Pictures
                    %OneDrive%\\Pictures           | E:\\Cloud\\Pictures
                    ~\\Pictures                    | C:\\Users\\Ann\\Pictures
                    \\"D:\\\\my photos\\"          | D:\\my photos
                    file:///D:/my%20photos         | D:\\my photos
                    """)
    void onWindows(String typed, String meant) throws IOException {
        assertThat(read(Configuration.windows(), "C:\\Users\\Ann", typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    ~                      | /home/ann
                    ~/Pictures/            | /home/ann/Pictures
                    $HOME/Pictures         | /home/ann/Pictures
                    ${HOME}/100% $pen      | /home/ann/100% $pen
                    file:///mnt/my photos  | /mnt/my photos
                    """)
    void onLinux(String typed, String meant) throws IOException {
        assertThat(read(Configuration.unix(), "/home/ann", typed)).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    C:\\Photos    | a Windows path
                    Pictures      | a full path
                    ~bob/Pictures | a full path
                    $DISK/pen     | no environment variable DISK
                    /mnt\\temp    | cannot be read
                    """)
    void refusesWhatCouldLeadElsewhere(String typed, String reason) {
        assertThatThrownBy(() -> read(Configuration.unix(), "/home/ann", typed)).hasMessageContaining(reason);
    }

    private static String read(Configuration system, String home, String typed) throws IOException {
        String json = SettingsText.escapeWindowsPaths("{\"library\": \"" + typed + "\"}");
        try (FileSystem files = Jimfs.newFileSystem(system)) {
            return new TypedPaths(files, home, Map.of("OneDrive", "E:\\Cloud")::get)
                    .parse(Json.parseObject(json, "settings.json")
                            .path("library")
                            .asText())
                    .orElseThrow()
                    .toString();
        }
    }
}
