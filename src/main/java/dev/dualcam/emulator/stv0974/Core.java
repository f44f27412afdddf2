package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.camera.stv0974.map.Stv0974Map;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The chip's micro-core: its register file and its mode machine. Changes of mode take a few polls, not time. */
final class Core {
    private static final int BOOT_POLLS = 2;
    private static final int TRANSITION_POLLS = 1;
    private static final int MODE_STATUS =
            SystemRegisters.MODE_STATUS.register().index();
    private static final int MODE_CONTROL = SystemRegisters.MODE.register().index();
    private static final int STATUS = SystemRegisters.STATUS.register().index();

    private final Map<Integer, Integer> bytes = new HashMap<>();
    private final Map<Integer, Register> registers = new HashMap<>();
    private ChipMode mode = ChipMode.BOOTING;
    private ChipMode coming = ChipMode.SLEEP;
    private int pollsLeft = BOOT_POLLS;
    private int stillsLeft;
    private int forbiddenWrites;
    private boolean watched;
    private StatusCode fault = StatusCode.NO_ERROR;
    private int faultyStartsLeft;

    Core() {
        for (Register register : Stv0974Map.MAP.registers()) {
            for (int offset = 0; offset < register.bytes(); offset++) {
                registers.put(register.index() + offset, register);
                bytes.put(register.index() + offset, register.byteOf(register.initial(), offset));
            }
        }
    }

    synchronized int read(int index) {
        if (index != MODE_STATUS) {
            return peek(index);
        }
        if (pollsLeft-- <= 0) {
            arrive();
            if (!watched && isTakingStills() && stillsLeft != CaptureRegisters.CONTINUOUS) {
                // The stills have gone out to nobody.
                returnToIdle();
            }
        }
        return mode.code();
    }

    /** The datasheet calls the result of a forbidden write unpredictable. Here it is ignored, and counted. */
    synchronized void write(int index, int value) {
        Register register = registers.get(index);
        boolean torchGoesOut = index == CaptureRegisters.TORCH.register().index()
                && CaptureRegisters.TORCH.extract(value) == CaptureRegisters.TORCH_LOW;
        if (index == MODE_CONTROL) {
            request(value);
        } else if (register == null
                || torchGoesOut
                || (register.access() != Register.Access.READ_ONLY && register.allows(mode.id()))) {
            poke(index, value);
        } else {
            forbiddenWrites++;
        }
    }

    /** The mode in which to make the next frame, if one is due. A capture ends with its last still. */
    synchronized Optional<ChipMode> takeFrame() {
        arrive();
        if (!isSending()) {
            return Optional.empty();
        }
        mode = mode == ChipMode.CAPTURE_IN_PROGRESS ? ChipMode.CAPTURE : mode;
        coming = mode;
        ChipMode taken = mode;
        if (taken.endsByItself() && stillsLeft != CaptureRegisters.CONTINUOUS && stillsLeft-- <= 1) {
            returnToIdle();
        }
        return stillsLeft < 0 ? Optional.empty() : Optional.of(taken);
    }

    synchronized boolean isSending() {
        return (coming.sendsPictures() || coming == ChipMode.CAPTURE_IN_PROGRESS) && fault == StatusCode.NO_ERROR;
    }

    /** The mode that the chip is in, or is on its way to. */
    synchronized ChipMode mode() {
        return coming;
    }

    synchronized RegisterValues values() {
        Map<Integer, Integer> values = new HashMap<>();
        registers.forEach((index, register) -> values.merge(
                register.index(),
                peek(index) << (Byte.SIZE * (register.index() + register.bytes() - 1 - index)),
                Integer::sum));
        return new RegisterValues(values);
    }

    synchronized int peek(int index) {
        return bytes.getOrDefault(index, 0);
    }

    synchronized void poke(int index, int value) {
        bytes.put(index, value);
    }

    synchronized void report(StatusCode status) {
        poke(STATUS, status.code());
    }

    /** Stops the pictures and reports this, now and after so many further starts. */
    synchronized void fail(StatusCode status, int furtherStarts) {
        fault = status;
        faultyStartsLeft = furtherStarts;
        report(status);
    }

    /** Whether anything takes the frames. */
    synchronized void setWatched(boolean isWatched) {
        watched = isWatched;
    }

    synchronized int forbiddenWrites() {
        return forbiddenWrites;
    }

    private void request(int code) {
        ChipMode target = ChipMode.of(code).filter(ChipMode::canBeRequested).orElse(null);
        if (target == null || mode == ChipMode.BOOTING || !mode.leadsTo(target)) {
            forbiddenWrites++;
            return;
        }
        poke(MODE_CONTROL, code);
        if (target.sendsPictures() && faultyStartsLeft-- <= 0) {
            fault = StatusCode.NO_ERROR;
        }
        report(target.sendsPictures() ? fault : StatusCode.NO_ERROR);
        stillsLeft = target == ChipMode.CAPTURE ? values().get(CaptureRegisters.STILL_FRAMES) : 1;
        coming = target == ChipMode.CAPTURE && mode == ChipMode.IDLE ? ChipMode.CAPTURE_IN_PROGRESS : target;
        pollsLeft = TRANSITION_POLLS;
    }

    private boolean isTakingStills() {
        return mode.endsByItself() || mode == ChipMode.CAPTURE_IN_PROGRESS;
    }

    private void arrive() {
        if (mode != ChipMode.BOOTING || pollsLeft < 0) {
            mode = coming;
            pollsLeft = 0;
        }
    }

    private void returnToIdle() {
        mode = ChipMode.IDLE;
        coming = mode;
        poke(MODE_CONTROL, mode.code());
    }
}
