package dev.dualcam.camera.registers;

import dev.dualcam.camera.CameraException;
import java.util.List;

/**
 * One register as its datasheet lists it.
 *
 * @param bytes 1, or 2 for a pair whose high byte is at {@code index} and whose low byte follows it
 * @param states the chip states in which it may be written; empty if it may be written in any
 * @param initial its value at power-on
 */
public record Register(int index, String name, int bytes, Access access, List<String> states, int initial) {
    /** What the host may do with a register. */
    public enum Access {
        READ_ONLY,
        READ_WRITE,
        /** Readable and writable, but a write starts something, so it is never saved or restored. */
        COMMAND,
        WRITE_ONLY
    }

    public Register {
        states = List.copyOf(states);
    }

    /** A one-byte register that can be read, and written in any state. */
    public static Register at(int index, String name, int initial) {
        return new Register(index, name, 1, Access.READ_WRITE, List.of(), initial);
    }

    public Register pair() {
        return new Register(index, name, 2, access, states, initial);
    }

    public Register with(Access other) {
        return new Register(index, name, bytes, other, states, initial);
    }

    public Register in(List<String> allowedStates) {
        return new Register(index, name, bytes, access, allowedStates, initial);
    }

    /** Bits {@code high} down to {@code low}, as datasheets write them. */
    public Field bits(int high, int low, String id, String label, Scale scale) {
        return new Field(this, low, high - low + 1, id, label, scale);
    }

    /** The register's only field, which takes its name. */
    public Field bits(int high, int low, String id, Scale scale) {
        return bits(high, low, id, name, scale);
    }

    public boolean isReadable() {
        return access != Access.WRITE_ONLY;
    }

    public boolean isEditable() {
        return access == Access.READ_WRITE || access == Access.COMMAND;
    }

    /** Whether it is part of the chip's set-up, which files and tables hold. */
    public boolean isStored() {
        return access == Access.READ_WRITE;
    }

    public boolean allows(String state) {
        return states.isEmpty() || states.contains(state);
    }

    /** Refuses, with the reason, a write that the datasheet forbids. */
    public void checkWritable(String state) throws CameraException {
        String subject = name + " (" + hexIndex() + ")";
        if (access == Access.READ_ONLY) {
            throw new CameraException(subject + " is read-only.");
        }
        if (!allows(state)) {
            throw new CameraException(subject + " can be written only in " + Words.anyOf(states)
                    + " mode, and the chip is in " + state + " mode. Set mode to " + states.get(0) + " first.");
        }
    }

    /** The part of a value that belongs at {@code index + offset}. */
    public int byteOf(int value, int offset) {
        return (value >> (Byte.SIZE * (bytes - 1 - offset))) & 0xFF;
    }

    public String hexIndex() {
        return String.format("0x%02X", index);
    }

    public String hex(int value) {
        return String.format(bytes == 1 ? "0x%02X" : "0x%04X", value);
    }
}
