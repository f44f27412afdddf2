package dev.dualcam.camera.stv0680.protocol;

/** The two known ways to sum a serial frame's header. The one seen on a real camera comes first. */
enum ChecksumRule {
    WITHOUT_ETX(0),
    /** As the manual has it. */
    WITH_ETX(SerialFrames.ETX);

    private final int start;

    ChecksumRule(int start) {
        this.start = start;
    }

    byte sum(byte[] bytes, int from, int to) {
        return (byte) (start + SerialFrames.sum(bytes, from, to));
    }

    ChecksumRule other() {
        return this == WITHOUT_ETX ? WITH_ETX : WITHOUT_ETX;
    }
}
