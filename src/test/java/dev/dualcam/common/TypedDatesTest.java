package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDatesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    2001-12-24                    | 2001-12-24T12:00
                    2001/2/3 8.05                 | 2001-02-03T08:05
                    2001:12:24 18:30:15           | 2001-12-24T18:30:15
                    2001-12-24T18:30:15.250+01:00 | 2001-12-24T18:30:15
                    20011224                      | 2001-12-24T12:00
                    24.12.2001                    | 2001-12-24T12:00
                    12/24/2001 12:30 am           | 2001-12-24T00:30
                    24 Dec 2001                   | 2001-12-24T12:00
                    December 24th, 2001 at 6:30pm | 2001-12-24T18:30
                    """)
    void isReadInAnyFormThatHasOneMeaning(String typed, LocalDateTime meant) {
        assertThat(TypedDates.parse(typed)).contains(meant);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "03/04/2001", "2001-02-30", "2001-12-24 25:00", "0000-01-01", "24 Foo 2001", "1-2-3"})
    void isRefusedIfItHasNoneOrTwo(String typed) {
        assertThat(TypedDates.parse(typed)).isEmpty();
    }
}
