package dev.dualcam.service.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.common.BadInputException;
import java.time.LocalDateTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileNamePatternTest {
    private static final LocalDateTime DATE = LocalDateTime.of(2001, 3, 4, 5, 6);

    @Test
    void fillsInItsFields() throws Exception {
        assertThat(FileNamePattern.DEFAULT.expand(7, DATE)).isEqualTo("0007");
        assertThat(FileNamePattern.parse(" Été $1 {date} {time} {number} ").expand(12345, DATE))
                .isEqualTo("Été $1 2001-03-04 05.06 12345");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "../{number}; cannot hold",
                "a\\{number}; cannot hold",
                "C:{number}; cannot hold",
                ".{number}; start with a dot",
                "con.{number}; device name",
                "{date}; Put {number}",
                "{number}{camera}; The fields",
                "{number; The fields"
            })
    void refusesWhatIsNotOnePlainName(String pattern, String reason) {
        assertThatThrownBy(() -> FileNamePattern.parse(pattern))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }

    @Test
    void refusesANameTooLongForAFileSystem() {
        assertThatThrownBy(() -> FileNamePattern.parse("x".repeat(53) + "{number}"))
                .hasMessageContaining("at most 60");
    }
}
