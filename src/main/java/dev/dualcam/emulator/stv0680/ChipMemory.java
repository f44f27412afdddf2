package dev.dualcam.emulator.stv0680;

import java.util.Arrays;

/**
 * Control registers and flash, which keep what is written and control nothing. The manual gives only the parameters'
 * ranges; the layouts are inferred from those. The flash is an STV0680B's: a real STV0681 has ROM there.
 */
final class ChipMemory {
    private static final int REGISTER_BYTES = 4 * 256;
    private static final int FLASH_START = 64 * 256;
    private static final int FLASH_PAGES = 32;
    private static final int FLASH_PAGE_BYTES = 512;
    private static final byte ERASED = (byte) 0xFF;

    private final byte[] registers = new byte[REGISTER_BYTES];
    private final byte[] flash = new byte[FLASH_PAGES * FLASH_PAGE_BYTES];

    ChipMemory() {
        Arrays.fill(flash, ERASED);
    }

    byte[] readRegisters(Request request) throws Refusal {
        int at = registerOffset(request);
        return Arrays.copyOfRange(registers, at, at + request.length());
    }

    void writeRegisters(Request request) throws Refusal {
        request.data().get(0, registers, registerOffset(request), request.length());
    }

    byte[] readFlash(Request request) throws Refusal {
        int at = flashOffset(request);
        return Arrays.copyOfRange(flash, at, at + request.length());
    }

    void eraseFlash(Request request) throws Refusal {
        if (request.p1() >= FLASH_PAGES) {
            throw new Refusal(ErrorCode.BAD_PAGE);
        }
        Arrays.fill(flash, request.p1() * FLASH_PAGE_BYTES, (request.p1() + 1) * FLASH_PAGE_BYTES, ERASED);
    }

    /** Programming can only clear bits. */
    void programFlash(Request request) throws Refusal {
        int at = flashOffset(request);
        byte[] wanted = request.bytes();
        for (int i = 0; i < wanted.length; i++) {
            flash[at + i] &= wanted[i];
        }
        if (!Arrays.equals(wanted, readFlash(request))) {
            throw new Refusal(ErrorCode.FLASH_PROGRAM_FAILED);
        }
    }

    private int registerOffset(Request request) throws Refusal {
        return within(registers, request.p2() << Byte.SIZE | request.p1(), request.length());
    }

    private int flashOffset(Request request) throws Refusal {
        return within(flash, request.word() - FLASH_START, request.length());
    }

    private static int within(byte[] memory, int offset, int length) throws Refusal {
        if (offset < 0 || offset + length > memory.length) {
            throw new Refusal(ErrorCode.BAD_ADDRESS);
        }
        return offset;
    }
}
