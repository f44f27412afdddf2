package dev.dualcam.service.decode;

import dev.dualcam.camera.cpia.sensor.Vv6404Decoder;

/** Captures of a sensor's own output, whose frames are raw. */
public final class SensorCaptures {
    private SensorCaptures() {}

    public static CaptureKind vv6404() {
        return new CaptureKind(
                Vv6404Decoder::new,
                "It should hold the four data wires in binary, one or two nibbles to a byte, with the escapes FF FF 00.");
    }
}
