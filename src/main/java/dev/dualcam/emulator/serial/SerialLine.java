package dev.dualcam.emulator.serial;

import dev.dualcam.emulator.Waiting;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.fault.Strike;
import dev.dualcam.link.LinkException;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** One connection to a device, with its pace and the faults that fall on it. Nothing here waits. */
final class SerialLine {
    private static final int DISCARD_BYTES = 4096;

    private final SerialDevice device;
    private final FaultInjector faults;
    private final BooleanSupplier connected;
    private final double nanosPerByte;
    private long wireFreeNanos = System.nanoTime();

    SerialLine(SerialDevice device, Waiting waiting, FaultInjector faults) throws LinkException {
        this.device = device;
        this.faults = faults;
        connected = device.cable().connect();
        nanosPerByte = waiting == Waiting.REAL_TIME ? device.nanosPerByte() : 0;
    }

    boolean isConnected() {
        return connected.getAsBoolean();
    }

    void send(byte[] bytes) throws LinkException {
        checkConnected();
        if (device.bytesToSend() == 0) {
            wireFreeNanos = System.nanoTime() + Math.round(bytes.length * nanosPerByte);
        }
        Strike strike = bytes.length == 0 ? null : faults.pass(bytes.length);
        byte[] arriving = bytes.clone();
        int count = strike == null || (silences(strike) && strike.afterCommand())
                ? bytes.length
                : damage(strike, arriving, 0, bytes.length);
        device.receive(Arrays.copyOf(arriving, count));
        if (strike != null && silences(strike)) {
            discardOutput();
        }
        checkConnected();
    }

    /** Takes the bytes that have arrived by now, if any. */
    int poll(byte[] into, int offset, int length) throws LinkException {
        checkConnected();
        long due = nanosPerByte == 0 ? length : (long) ((System.nanoTime() - wireFreeNanos) / nanosPerByte);
        int count = due <= 0 ? 0 : device.transmit(into, offset, (int) Math.min(length, due));
        wireFreeNanos += Math.round(count * nanosPerByte);
        Strike strike = count == 0 ? null : faults.pass(count);
        if (strike == null) {
            return count;
        }
        if (silences(strike)) {
            discardOutput();
        }
        int left = damage(strike, into, offset, count);
        checkConnected();
        return left;
    }

    private static boolean silences(Strike strike) {
        return strike.fault() == Fault.TIMEOUT || strike.fault() == Fault.STALL;
    }

    /** Spoils bytes in place, and returns how many are left. */
    private int damage(Strike strike, byte[] bytes, int offset, int count) {
        int at = offset + strike.offset();
        return switch (strike.fault()) {
            case FLIPPED_BYTE -> {
                bytes[at] = (byte) (bytes[at] ^ strike.bitMask());
                yield count;
            }
            case DROPPED_BYTE -> {
                System.arraycopy(bytes, at + 1, bytes, at, count - strike.offset() - 1);
                yield count - 1;
            }
            case UNPLUG -> {
                device.cable().unplug();
                yield strike.offset();
            }
            case TIMEOUT, STALL, SHORT_READ -> strike.offset();
        };
    }

    private void discardOutput() {
        byte[] lost = new byte[DISCARD_BYTES];
        while (device.bytesToSend() > 0) {
            device.transmit(lost, 0, lost.length);
        }
    }

    private void checkConnected() throws LinkException {
        if (!isConnected()) {
            throw LinkException.unplugged();
        }
    }
}
