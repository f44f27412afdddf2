package dev.dualcam.camera.stv0974.bus;

/** The microprocessor interface's own registers and flags (tables 10 to 20). Its pairs are little-endian. */
public final class HostInterface {
    public static final int FIFO = 0x8FF0;
    public static final int CONTROL = 0x8FF1;
    public static final int INTERRUPT_MASK = 0x8FF2;
    public static final int INTERRUPT_CLEAR = 0x8FF3;
    public static final int THRESHOLD = 0x8FF4;
    public static final int COUNT = 0x8FF6;

    /** In {@link #CONTROL}. */
    public static final int CLEAR_FIFO = 0x01;

    // The status register.
    public static final int READY = 0x01;
    public static final int FIFO_READY = 0x02;
    public static final int FIFO_ERROR = 0x04;
    private static final int CORE_INTERRUPT = 0x08;
    public static final int START_OF_FRAME = 0x10;
    public static final int END_OF_FRAME = 0x20;
    public static final int INTERRUPT = 0x80;

    /** The flags that stay set until they are written to {@link #INTERRUPT_CLEAR}. */
    public static final int LATCHED = FIFO_ERROR | CORE_INTERRUPT | START_OF_FRAME | END_OF_FRAME;

    public static final int JPEG_FIFO_BYTES = 2048;
    public static final int PIXEL_FIFO_BYTES = 10 * 1024;

    private HostInterface() {}
}
