package dev.dualcam.camera.stv0680.sounds;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.common.Progress;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Stretches of SDRAM: written by the provisional commands, and read back by the documented upload. */
final class SdramAccess {
    /** After a failure nobody knows where the pointer stands, so this much is written again from its start. */
    private static final int WRITE_BLOCK_BYTES = 256;

    /** Serial bulk data has no checksum. Reading in blocks keeps a second look cheap. */
    private static final int READ_BLOCK_BYTES = 4096;

    private static final int LOOKS = 4;

    private final Protocol protocol;

    SdramAccess(Protocol protocol) {
        this.protocol = protocol;
    }

    void write(int address, byte[] bytes, ErasePermit permit, Progress progress) throws IOException {
        for (int offset = 0; offset < bytes.length; offset += WRITE_BLOCK_BYTES) {
            progress.checkCancelled();
            int blockAddress = address + offset;
            byte[] block = piece(bytes, offset, WRITE_BLOCK_BYTES);
            protocol.channel().retrying(() -> {
                writeBlock(blockAddress, block, permit);
                return true;
            });
            progress.update((double) (offset + block.length) / bytes.length);
        }
    }

    /** Whether the memory has these bytes at this address. */
    boolean holds(int address, byte[] expected, Progress progress) throws IOException {
        for (int offset = 0; offset < expected.length; offset += READ_BLOCK_BYTES) {
            progress.checkCancelled();
            byte[] block = piece(expected, offset, READ_BLOCK_BYTES);
            if (!holdsBlock(address + offset, block)) {
                return false;
            }
            progress.update((double) (offset + block.length) / expected.length);
        }
        return true;
    }

    /** Reads each block until two reads agree. */
    byte[] read(int address, int length, Progress progress) throws IOException {
        ByteBuffer memory = ByteBuffer.allocate(length);
        while (memory.hasRemaining()) {
            progress.checkCancelled();
            memory.put(readBlock(address + memory.position(), Math.min(READ_BLOCK_BYTES, memory.remaining())));
            progress.update((double) memory.position() / length);
        }
        return memory.array();
    }

    private void writeBlock(int address, byte[] block, ErasePermit permit) throws IOException {
        byte[] pointer = ByteBuffer.allocate(ProvisionalSoundLayout.POINTER_BYTES)
                .putInt(address)
                .array();
        protocol.alterations().writeSdram(ProvisionalSoundLayout.P1_POINTER, pointer, permit);
        for (int offset = 0; offset < block.length; offset += Opcode.LONGEST_DATA) {
            protocol.alterations()
                    .writeSdram(ProvisionalSoundLayout.P1_DATA, piece(block, offset, Opcode.LONGEST_DATA), permit);
        }
    }

    private boolean holdsBlock(int address, byte[] block) throws IOException {
        for (int look = 0; look < LOOKS; look++) {
            if (Arrays.equals(block, protocol.uploadSdram(address, block.length, Progress.NONE))) {
                return true;
            }
        }
        return false;
    }

    private byte[] readBlock(int address, int length) throws IOException {
        Set<ByteBuffer> seen = new HashSet<>();
        for (int look = 0; look <= LOOKS; look++) {
            byte[] block = protocol.uploadSdram(address, length, Progress.NONE);
            if (!seen.add(ByteBuffer.wrap(block))) {
                return block;
            }
        }
        throw new CameraException("The camera's memory reads differently each time. Check the cable, and try again.");
    }

    private static byte[] piece(byte[] bytes, int offset, int mostBytes) {
        return Arrays.copyOfRange(bytes, offset, Math.min(bytes.length, offset + mostBytes));
    }
}
