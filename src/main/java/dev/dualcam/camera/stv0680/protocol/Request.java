package dev.dualcam.camera.stv0680.protocol;

import java.util.HexFormat;

/** One command with its two parameter bytes as a word, and either the data to send or the length to receive. */
public final class Request {
    private final Opcode opcode;
    private final int parameters;
    private final byte[] data;
    private final int length;

    private Request(Opcode opcode, int parameters, byte[] data, int length) {
        boolean lengthFits = opcode.dataLength() == Opcode.VARIABLE
                ? length >= 0 && length <= Opcode.LONGEST_DATA
                : length == opcode.dataLength();
        if (!lengthFits || parameters < 0 || parameters > 0xFFFF) {
            throw new IllegalArgumentException(opcode + " with parameters " + parameters + " and length " + length);
        }
        this.opcode = opcode;
        this.parameters = parameters;
        this.data = data;
        this.length = length;
    }

    /** A command that sends no data, and receives the fixed amount, if any. */
    public static Request of(Opcode opcode, int parameters) {
        return receiving(opcode, parameters, opcode.dataLength());
    }

    public static Request receiving(Opcode opcode, int parameters, int length) {
        return new Request(opcode, parameters, new byte[0], length);
    }

    public static Request sending(Opcode opcode, int parameters, byte[] data) {
        return new Request(opcode, parameters, data.clone(), data.length);
    }

    public Opcode opcode() {
        return opcode;
    }

    /** P1 x 256 + P2. */
    public int parameters() {
        return parameters;
    }

    public byte[] data() {
        return data.clone();
    }

    /** The bytes to send or to receive. */
    public int length() {
        return length;
    }

    @Override
    public String toString() {
        HexFormat hex = HexFormat.of();
        return hex.toHexDigits((byte) opcode.id()) + " " + opcode.label() + " " + hex.toHexDigits((short) parameters)
                + (data.length == 0 ? "" : " " + hex.formatHex(data));
    }
}
