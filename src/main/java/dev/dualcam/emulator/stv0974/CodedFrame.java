package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.map.OutputFormat;
import java.util.Arrays;

/** A frame's pixels or its JPEG, before any timing codes. */
final class CodedFrame {
    /** A JPEG is padded to whole DMA bursts (sections 4.5.5 and 4.6.5). */
    private static final int BURST_BYTES = 32;

    private final byte[] bytes;
    private final OutputFormat format;
    private final int lines;

    /** The padding repeats the last byte, as reads of an empty FIFO do. */
    CodedFrame(byte[] content, OutputFormat format, int lines) {
        int padding = format == OutputFormat.JPEG ? Math.floorMod(-content.length, BURST_BYTES) : 0;
        this.bytes = padding == 0 ? content : Arrays.copyOf(content, content.length + padding);
        Arrays.fill(bytes, content.length, bytes.length, content[content.length - 1]);
        this.format = format;
        this.lines = lines;
    }

    byte[] bytes() {
        return bytes;
    }

    OutputFormat format() {
        return format;
    }

    int lines() {
        return lines;
    }
}
