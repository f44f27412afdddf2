package dev.dualcam.emulator.stv0680;

import dev.dualcam.camera.stv0680.sounds.ProvisionalSoundLayout;
import java.nio.ByteBuffer;

/** Raw access to the SDRAM. The upload is documented; reads and writes follow {@link ProvisionalSoundLayout}. */
final class SdramCommands {
    private final Hardware hardware;
    private final Sdram sdram;
    private int pointer;

    SdramCommands(Hardware hardware) {
        this.hardware = hardware;
        sdram = hardware.sdram();
    }

    void upload(Request request) throws Refusal {
        int address = request.data().getInt(0);
        int length = request.data().getInt(Integer.BYTES);
        sdram.checkRange(address, length);
        if (length > 0) {
            hardware.bulk().add(sdram.read(address, length));
        }
    }

    void write(Request request) throws Refusal {
        if (hardware.spec().has(Quirk.SDRAM_WRITE_REFUSED)) {
            throw new Refusal(ErrorCode.BAD_PARAM);
        }
        if (isAboutPointer(request)) {
            sdram.checkRange(request.data().getInt(0), 0);
            pointer = request.data().getInt(0);
            return;
        }
        int address = advance(request.length());
        if (!hardware.spec().has(Quirk.SDRAM_WRITE_IGNORED)) {
            sdram.write(address, request.bytes());
        }
    }

    byte[] read(Request request) throws Refusal {
        return isAboutPointer(request)
                ? ByteBuffer.allocate(ProvisionalSoundLayout.POINTER_BYTES)
                        .putInt(pointer)
                        .array()
                : sdram.read(advance(request.length()), request.length());
    }

    private static boolean isAboutPointer(Request request) throws Refusal {
        boolean aboutPointer = request.p1() == ProvisionalSoundLayout.P1_POINTER;
        if (aboutPointer && request.length() != ProvisionalSoundLayout.POINTER_BYTES) {
            throw new Refusal(ErrorCode.BAD_DATALEN);
        }
        return aboutPointer;
    }

    private int advance(int length) throws Refusal {
        sdram.checkRange(pointer, length);
        pointer += length;
        return pointer - length;
    }
}
