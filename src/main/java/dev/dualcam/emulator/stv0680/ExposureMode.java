package dev.dualcam.emulator.stv0680;

import java.util.List;

/** The manual gives SET_AEC_MODE the range 0 to 3 and no more. The order of its permission table is a guess at them. */
enum ExposureMode {
    AUTOMATIC,
    MANUAL,
    FIXED_GAIN,
    LIMITED_GAIN;

    static ExposureMode withCode(int code) {
        return List.of(AUTOMATIC, MANUAL, FIXED_GAIN, LIMITED_GAIN).get(code);
    }
}
