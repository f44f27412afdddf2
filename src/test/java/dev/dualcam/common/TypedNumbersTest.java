package dev.dualcam.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0,5       | 0.5
            ,5        | 0.5
            5.        | 5
            0,500     | 0.5
            1.500     | 1.5
            1,5000    | 1.5
            1234,567  | 1234.567
            +3,25     | 3.25
            −3,5      | -3.5
            1e-3      | 0.001
            1,234.5   | 1234.5
            1.234,5   | 1234.5
            1 234,5   | 1234.5
            1\u202F234 | 1234
            1’234.5   | 1234.5
            1,234,567 | 1234567
            ０．５    | 0.5
            ٠٫٥       | 0.5
            " 2 "     | 2
            """)
    void readsADecimal(String typed, double value) throws BadInputException {
        assertThat(TypedNumbers.decimal(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1,500    | could mean 1.5 or 1500
            1,2,3    | is not a number
            1 5      | is not a number
            NaN      | is not a number
            Infinity | is not a number
            1e999    | is not a number
            5d       | is not a number
            10²      | is not a number
            ½        | is not a number
            ''       | is not a number
            """)
    void refusesWhatIsNoPlainDecimal(String typed, String words) {
        assertThatThrownBy(() -> TypedNumbers.decimal(typed)).hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "010|10",
                "8,080|8080",
                "1 000|1000",
                "1_000|1000",
                "1.000.000|1000000",
                "3,0|3",
                "1e3|1000",
                "0x1F|31"
            })
    void readsAWholeNumber(String typed, long value) throws BadInputException {
        assertThat(TypedNumbers.whole(typed, 0, 1_000_000)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.000|could mean 1 or 1000",
                "2,5|not a whole number",
                "99999999999999999999|too far",
                "-1|too far"
            })
    void refusesWhatIsNoPlainWholeNumber(String typed, String words) {
        assertThatThrownBy(() -> TypedNumbers.whole(typed, 0, 1_000_000)).hasMessageContaining(words);
    }
}
