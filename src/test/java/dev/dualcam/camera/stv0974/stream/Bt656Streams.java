package dev.dualcam.camera.stv0974.stream;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Writes BT.656 streams from the recommendation's own table of codes, without the product's classes. */
public final class Bt656Streams {
    /** By F, V and H as a three-bit number. */
    static final int[] CODES = {0x80, 0x9D, 0xAB, 0xB6, 0xC7, 0xDA, 0xEC, 0xF1};

    /** The ways to mark frames that BT.656 and the datasheet leave open. */
    public enum Style {
        /** BT.656 proper: a line is EAV, blanking, SAV and data, and the blanking between frames has lines. */
        EAV_FIRST,
        /** A line is SAV, data, EAV and blanking, all with the same flags. */
        SAV_FIRST,
        /** The same, from a source that never flips F. */
        ONE_FIELD,
        /** No line codes between frames; the last EAV has V set. */
        LAST_EAV,
        /** No line codes between frames, and V is never set. */
        FIELD_ONLY
    }

    private final Style style;
    private final Random random = new Random(656);
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final int mostBlanking;

    /** Where each XY byte is. */
    final List<Integer> codes = new ArrayList<>();

    /** For each frame, where its first SAV starts, where its last line's pixels end, and its pixels. */
    final List<Integer> starts = new ArrayList<>();

    final List<Integer> ends = new ArrayList<>();
    final List<byte[]> frames = new ArrayList<>();

    /** Each stretch of horizontal blanking has a length of its own, from 0 to this. */
    public Bt656Streams(Style style, int mostBlanking) {
        this.style = style;
        this.mostBlanking = mostBlanking;
    }

    /** Adds frames of noise that never holds 00 or FF. */
    public Bt656Streams add(int count, int lineBytes, int lines) {
        for (int i = 0; i < count; i++) {
            byte[] pixels = new byte[lineBytes * lines];
            for (int at = 0; at < pixels.length; at++) {
                pixels[at] = (byte) (1 + random.nextInt(254));
            }
            add(pixels, lines);
        }
        return this;
    }

    public Bt656Streams add(byte[] pixels, int lines) {
        int field = style == Style.ONE_FIELD ? 0 : frames.size() % 2 * 4;
        int lineBytes = pixels.length / lines;
        verticalBlanking(field, lineBytes);
        for (int line = 0; line < lines; line++) {
            if (style == Style.EAV_FIRST) {
                code(field | 1);
                blank(random.nextInt(mostBlanking + 1));
            }
            if (line == 0) {
                starts.add(out.size());
            }
            code(field);
            out.write(pixels, line * lineBytes, lineBytes);
            if (line == lines - 1) {
                ends.add(out.size());
            }
            if (style != Style.EAV_FIRST) {
                code(field | 1 | (style == Style.LAST_EAV && line == lines - 1 ? 2 : 0));
                blank(random.nextInt(mostBlanking + 1));
            }
        }
        verticalBlanking(field, lineBytes);
        frames.add(pixels);
        return this;
    }

    public byte[] bytes() {
        return out.toByteArray();
    }

    /** Adds blanking that has no codes in it. */
    Bt656Streams pause(int bytes) {
        blank(bytes);
        return this;
    }

    private void verticalBlanking(int field, int lineBytes) {
        for (int line = 0; line < 2; line++) {
            if (style == Style.LAST_EAV || style == Style.FIELD_ONLY) {
                blank(3 * (mostBlanking + 8));
            } else if (style == Style.EAV_FIRST) {
                code(field | 3);
                blank(random.nextInt(mostBlanking + 1));
                code(field | 2);
                blank(lineBytes);
            } else {
                code(field | 2);
                blank(lineBytes);
                code(field | 3);
                blank(random.nextInt(mostBlanking + 1));
            }
        }
    }

    private void code(int flags) {
        out.writeBytes(new byte[] {(byte) 0xFF, 0, 0, (byte) CODES[flags]});
        codes.add(out.size() - 1);
    }

    private void blank(int count) {
        for (int i = 0; i < count; i++) {
            out.write(i % 2 == 0 ? 0x80 : 0x10);
        }
    }
}
