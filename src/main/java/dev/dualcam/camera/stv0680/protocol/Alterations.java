package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.StillFormat;
import java.io.IOException;

/**
 * The commands that change what a camera holds. Each is sent once and never repeated unasked: between two tries, the
 * owner may have taken a picture that the gate knows nothing of.
 */
public final class Alterations {
    private final Protocol protocol;

    Alterations(Protocol protocol) {
        this.protocol = protocol;
    }

    /** Starts taking a picture into a free slot; "get last error" tells when it is done. */
    public void grabImage(Grab grab) throws IOException {
        requireFreeSlot(grab);
        protocol.channel().sendOnce(Request.of(Opcode.GRAB_IMAGE, grab.parameters()));
    }

    /** Takes a picture into a free slot, and fetches it. */
    public Entry grabAndUpload(Grab grab, Progress progress) throws IOException {
        requireFreeSlot(grab);
        return protocol.upload(
                Request.of(Opcode.GRAB_UPLOAD, grab.parameters()), new byte[EntryHeader.LENGTH], progress);
    }

    public void setImageIndex(int index, ErasePermit permit) throws IOException {
        send(Request.of(Opcode.SET_IMAGE_INDEX, index), permit);
    }

    public void startVideo(StillFormat format, ErasePermit permit) throws IOException {
        send(Request.of(Opcode.START_VIDEO, format.code() << 8), permit);
    }

    /** What {@code selector}, 0 or 1, means was never published. */
    public void writeSdram(int selector, byte[] data, ErasePermit permit) throws IOException {
        send(Request.sending(Opcode.WRITE_SDRAM, selector << 8, data), permit);
    }

    public void writeControlRegisters(int register, int bank, byte[] data, ErasePermit permit) throws IOException {
        send(Request.sending(Opcode.WRITE_CTRLREG, register << 8 | bank, data), permit);
    }

    public void testControl(int test, int argument, byte[] data, ErasePermit permit) throws IOException {
        send(Request.sending(Opcode.TEST_CONTROL, test << 8 | argument, data), permit);
    }

    public void eraseFlash(int page, ErasePermit permit) throws IOException {
        send(Request.of(Opcode.ERASE_FLASH, page << 8), permit);
    }

    public void programFlash(int address, byte[] data, ErasePermit permit) throws IOException {
        send(Request.sending(Opcode.PROGRAM_FLASH, address, data), permit);
    }

    /** Looks at the camera one last time, and sends the command unless it now holds more than the gate saw. */
    public byte[] send(Request request, ErasePermit permit) throws IOException {
        requireCovered(permit);
        return protocol.channel().sendOnce(request);
    }

    /** Throws if the camera now holds more than the gate saw. */
    public void requireCovered(ErasePermit permit) throws IOException {
        if (protocol.imageInfo().index() > permit.entryCount()) {
            throw new CameraChangedException();
        }
    }

    private void requireFreeSlot(Grab grab) throws IOException {
        ImageInfo now = protocol.imageInfo();
        if (grab.firstEntryAtRisk(now.index(), now.maxImages()).isPresent()) {
            throw new CameraException(ErrorCode.CAMERA_FULL.advice());
        }
    }
}
