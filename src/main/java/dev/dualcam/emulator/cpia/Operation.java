package dev.dualcam.emulator.cpia;

import java.util.Arrays;
import java.util.Optional;

/** The commands that published drivers send. Any other is refused. */
enum Operation {
    GET_VERSION(0x01),
    GET_IDENTITY(0x02),
    GET_STATUS(0x03),
    GO_HIGH(0x04),
    GO_LOW(0x05),
    MODIFY_STATUS(0x0A),
    WRITE_COMPRESSOR(0x22),
    GET_PORTS(0x23),
    WRITE_PORT(0x24),
    ECP_TIMING(0x26),
    GET_PROCESSOR_VERSION(0xA1),
    PICTURE(0xA3),
    EXPOSURE(0xA4),
    BALANCE(0xA6),
    SENSOR_RATE(0xA7),
    PROCESSOR_DEFAULTS(0xA8),
    APERTURE(0xA9),
    ANTI_FLICKER(0xAA),
    VL_OFFSETS(0xAB),
    GET_BALANCE(0xB1),
    GET_EXPOSURE(0xB2),
    MATRIX(0xB3),
    GET_REGISTERS(0xBE),
    GRAB(0xC1),
    GRAB_MODE(0xC3),
    SET_UP_STREAM(0xC4),
    LEAVE_STREAM(0xC5),
    START_STREAM(0xC6),
    HALT_STREAM(0xC7),
    FORMAT(0xC8),
    WINDOW(0xC9),
    COMPRESSION(0xCA),
    COMPRESSION_TARGET(0xCB),
    THRESHOLDS(0xCC),
    COMPRESSION_TUNING(0xCD),
    DISCARD(0xCE);

    private final int code;

    Operation(int code) {
        this.code = code;
    }

    static Optional<Operation> withCode(int code) {
        return Arrays.stream(values()).filter(known -> known.code == code).findFirst();
    }

    boolean replies() {
        return name().startsWith("GET_");
    }

    boolean needsHighPower() {
        return this == GET_PROCESSOR_VERSION || this == GRAB || this == SET_UP_STREAM || this == START_STREAM;
    }
}
