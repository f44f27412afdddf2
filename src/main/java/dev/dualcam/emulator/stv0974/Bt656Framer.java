package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.stv0974.stream.TimingCode;
import java.nio.ByteBuffer;

/** Puts timing codes and blanking around lines of pixels (sections 4.3.2 and 4.6.2). */
final class Bt656Framer {
    /** Guesses: the datasheet's figures of the blanking are missing from its text. */
    private static final int LINE_BLANKING_BYTES = 32;

    private static final int FRAME_BLANKING_BYTES = 2048;

    /** U or V of 128, then Y of 16. */
    private static final short BLANK = (short) 0x8010;

    private boolean oddField;

    /** No codes are sent between frames, so the last line's EAV is the one that has V set. */
    byte[] frame(byte[] pixels, int lines) {
        int lineBytes = pixels.length / lines;
        breakFalseCodes(pixels);
        ByteBuffer out = ByteBuffer.allocate(
                pixels.length + lines * (2 * TimingCode.BYTES + LINE_BLANKING_BYTES) + FRAME_BLANKING_BYTES);
        for (int line = 0; line < lines; line++) {
            out.putInt(sequence(false, false)).put(pixels, line * lineBytes, lineBytes);
            out.putInt(sequence(line == lines - 1, true));
            for (int i = 0; i < LINE_BLANKING_BYTES; i += Short.BYTES) {
                out.putShort(BLANK);
            }
        }
        while (out.hasRemaining()) {
            out.putShort(BLANK);
        }
        oddField = !oddField;
        return out.array();
    }

    private int sequence(boolean blanking, boolean endsLine) {
        return TimingCode.PREAMBLE << Byte.SIZE | new TimingCode(oddField, blanking, endsLine).xy();
    }

    /** RGB can spell FF 00 00. One of the two zeros is at an even place, where the lowest bit is the least of blue. */
    private static void breakFalseCodes(byte[] pixels) {
        for (int i = 0; i + 2 < pixels.length; i++) {
            if (pixels[i] == (byte) 0xFF && pixels[i + 1] == 0 && pixels[i + 2] == 0) {
                pixels[i + 2 - i % 2] = 1;
            }
        }
    }
}
