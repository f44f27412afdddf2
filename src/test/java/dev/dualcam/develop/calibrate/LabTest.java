package dev.dualcam.develop.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabTest {
    /** Pairs from the test data of Sharma, Wu and Dalal (2005). */
    @ParameterizedTest
    @CsvSource({
        "50, 2.6772, -79.7751, 50, 0, -82.7485, 2.0425",
        "50, 0, 0, 50, -1, 2, 2.3669",
        "50, 2.49, -0.001, 50, -2.49, 0.0009, 7.1792",
        "50, 2.49, -0.001, 50, -2.49, 0.0011, 7.2195",
        "50, 2.5, 0, 73, 25, -18, 27.1492",
        "60.2574, -34.0099, 36.2677, 60.4626, -34.1751, 39.4387, 1.2644",
        "2.0776, 0.0795, -1.135, 0.9033, -0.0636, -0.5514, 0.9082"
    })
    void differencesAreThePublishedOnes(
            double l1, double a1, double b1, double l2, double a2, double b2, double wanted) {
        assertThat(new Lab(l1, a1, b1).ciede2000(new Lab(l2, a2, b2))).isCloseTo(wanted, within(1e-4));
    }

    @Test
    void pureRedHasItsWellKnownPlace() {
        assertThat(Lab.of(1, 0, 0).ciede2000(new Lab(53.24, 80.09, 67.20))).isLessThan(0.02);
    }
}
