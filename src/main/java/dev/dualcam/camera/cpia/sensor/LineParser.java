package dev.dualcam.camera.cpia.sensor;

import java.io.IOException;

/**
 * Finds lines in a stream of nibbles. Each begins and ends with a control sequence, and as no pixel is 00 or FF, no
 * run of pixels can pass for one at either alignment.
 *
 * <pre>
 * FF FF 00 | line code | 0 L11..L6 P | 0 L5..L0 P      P makes its byte's parity odd
 * </pre>
 */
final class LineParser {
    private static final int ESCAPE = 0xFFFF00;
    private static final int ESCAPE_NIBBLES = 6;
    private static final int CONTROL_NIBBLES = 6;
    private static final int LAST_SIX_NIBBLES = 0xFFFFFF;
    private static final int NUMBER_BITS_PER_BYTE = 6;
    private static final int ALWAYS_CLEAR = 0x80;

    private final FieldAssembler field;
    private final byte[] line = new byte[FieldAssembler.WIDEST + ESCAPE_NIBBLES / 2];
    private int recent;
    private int controlNibblesLeft;
    private boolean inVisibleLine;
    private int lineNumber;
    private int nibbles;
    private long cleanLines;
    private long mendedCodes;

    LineParser(FieldAssembler field) {
        this.field = field;
    }

    void accept(int nibble) throws IOException {
        recent = (recent << 4 | nibble) & LAST_SIX_NIBBLES;
        if (controlNibblesLeft > 0) {
            if (--controlNibblesLeft == 0) {
                obey(recent >> 16, (recent >> Byte.SIZE) & 0xFF, recent & 0xFF);
                recent = 0;
            }
            return;
        }
        if (inVisibleLine) {
            keep();
        }
        if (recent == ESCAPE) {
            endLine();
            controlNibblesLeft = CONTROL_NIBBLES;
        }
    }

    /** The lines begun by a faultless code, which only the right layout yields in any number. */
    long cleanLines() {
        return cleanLines;
    }

    long mendedCodes() {
        return mendedCodes;
    }

    private void keep() {
        if (nibbles == 2 * line.length) {
            inVisibleLine = false;
            field.spoil();
        } else {
            line[nibbles++ / 2] = (byte) recent; // A byte's second nibble writes over what its first left.
        }
    }

    private void endLine() throws IOException {
        if (inVisibleLine) {
            inVisibleLine = false;
            if (nibbles % 2 == 0) {
                field.addLine(lineNumber, line, (nibbles - ESCAPE_NIBBLES) / 2);
            } else {
                field.spoil();
            }
        }
    }

    private void obey(int received, int high, int low) throws IOException {
        LineCode code = LineCode.nearest(received);
        if (code == null) {
            return; // If it began a visible line, the field will be found a line short.
        }
        if (!code.isExactly(received)) {
            mendedCodes++;
        } else if (code != LineCode.END_OF_LINE) {
            cleanLines++;
        }
        switch (code) {
            case VISIBLE_LINE -> beginLine(high, low);
            case START_OF_EVEN_FIELD, START_OF_ODD_FIELD -> field.start();
            case END_OF_EVEN_FIELD, END_OF_ODD_FIELD -> field.end();
            case END_OF_LINE, BLANK_LINE, BLACK_LINE -> {}
        }
    }

    private void beginLine(int high, int low) {
        inVisibleLine = true;
        nibbles = 0;
        if (isSound(high) && isSound(low)) {
            lineNumber = (high >> 1) << NUMBER_BITS_PER_BYTE | low >> 1;
        } else {
            lineNumber = FieldAssembler.UNNUMBERED;
            mendedCodes++;
        }
    }

    private static boolean isSound(int numberByte) {
        return (numberByte & ALWAYS_CLEAR) == 0 && Integer.bitCount(numberByte) % 2 == 1;
    }
}
