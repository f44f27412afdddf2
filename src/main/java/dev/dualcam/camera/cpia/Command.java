package dev.dualcam.camera.cpia;

import dev.dualcam.link.usb.UsbRequest;
import java.util.Arrays;

/** The commands that the driver sends. Those that write firmware memory or the sensor's bus are left out on purpose. */
enum Command {
    READ_VERSION(0x01, 8, 4),
    READ_IDENTITY(0x02, 8, 6),
    READ_STATUS(0x03, 8, 4),
    HIGH_POWER(0x04),
    LOW_POWER(0x05),
    ALTER_STATUS(0x0A),
    WRITE_COMPRESSOR_REGISTER(0x22),
    READ_PORTS(0x23, 4, 2),
    WRITE_PORT(0x24),
    ECP_TIMING(0x26),
    READ_PROCESSOR_VERSION(0xA1, 8, 0),
    SET_PICTURE(0xA3),
    SET_EXPOSURE(0xA4),
    SET_BALANCE(0xA6),
    SET_SENSOR_RATE(0xA7),
    SET_APERTURE(0xA9),
    SET_ANTI_FLICKER(0xAA),
    SET_VL_OFFSETS(0xAB),
    READ_BALANCE(0xB1, 8, 3),
    READ_EXPOSURE(0xB2, 8, 8),
    READ_PROCESSOR_REGISTERS(0xBE, 8, 4),
    GRAB_FRAME(0xC1),
    SET_GRAB_MODE(0xC3),
    START_STREAM(0xC4),
    HALT_STREAM(0xC7),
    SET_FORMAT(0xC8),
    SET_WINDOW(0xC9),
    SET_COMPRESSION(0xCA),
    SET_COMPRESSION_TARGET(0xCB),
    SET_THRESHOLDS(0xCC),
    TUNE_COMPRESSION(0xCD),
    DISCARD_FRAME(0xCE);

    private static final int PARAMETER_COUNT = 4;

    private final int code;
    private final int askedBytes;
    private final int neededBytes;

    Command(int code) {
        this(code, 0, 0);
    }

    Command(int code, int askedBytes, int neededBytes) {
        this.code = code;
        this.askedBytes = askedBytes;
        this.neededBytes = neededBytes;
    }

    /** The length of reply to ask for, which is what Linux asks. */
    int askedBytes() {
        return askedBytes;
    }

    /** How much of the reply the driver reads. */
    int neededBytes() {
        return neededBytes;
    }

    /** The request with up to four parameters of a byte each; the rest are 0. */
    UsbRequest with(int... parameters) {
        int[] all = Arrays.copyOf(parameters, PARAMETER_COUNT);
        int type = askedBytes > 0 ? UsbRequest.VENDOR_IN : UsbRequest.VENDOR_OUT;
        return new UsbRequest(type, code, all[0] | all[1] << Byte.SIZE, all[2] | all[3] << Byte.SIZE);
    }
}
