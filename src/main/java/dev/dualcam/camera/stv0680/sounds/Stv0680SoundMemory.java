package dev.dualcam.camera.stv0680.sounds;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.SoundMemory;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.camera.stv0680.protocol.TableEntry;
import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Quantities;
import dev.dualcam.media.CameraSounds;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Puts sounds into SDRAM as {@link ProvisionalSoundLayout} has it. It never touches flash or control registers. */
public final class Stv0680SoundMemory implements SoundMemory {
    /** The trial write goes into the middle of this many bytes at the end of the table, which no row uses. */
    private static final int TRIAL_AREA_BYTES = 64;

    /** More than one command carries, so that the trial also shows whether the pointer moves on. */
    private static final int TRIAL_BYTES = 24;

    /** A byte is written about five times more slowly than it is read. */
    private static final double WRITING_SHARE = 0.85;

    private final Protocol protocol;
    private final SdramAccess sdram;
    private final int memoryBytes;
    private final int tableAddress;

    public Stv0680SoundMemory(Protocol protocol) {
        this.protocol = protocol;
        this.sdram = new SdramAccess(protocol);
        this.memoryBytes = protocol.cameraInfo().memoryBytes();
        this.tableAddress = ProvisionalSoundLayout.tableAddress(memoryBytes);
    }

    @Override
    public void send(CameraSounds sounds, ErasePermit permit, Progress progress) throws IOException {
        byte[] image = ProvisionalSoundLayout.image(sounds, memoryBytes);
        int address = memoryBytes - image.length;
        requireRoomFrom(address);
        progress.step("Trying a small write");
        tryASmallWrite(permit);

        byte[] samples = Arrays.copyOf(image, tableAddress - address);
        byte[] table = Arrays.copyOfRange(image, samples.length, image.length);
        // The room is reserved before it is filled, so that the shutter cannot put a picture under the writes; and the
        // rows go in last, so that the camera never plays half a bank.
        byte[] reservation = Arrays.copyOf(table, table.length);
        Arrays.fill(reservation, ProvisionalSoundLayout.RESERVATION_BYTES, table.length, (byte) 0);
        try {
            put(tableAddress, reservation, permit, Progress.NONE);
            progress.step("Sending the sounds");
            put(address, samples, permit, progress);
        } catch (CancelledException cancelled) {
            put(tableAddress, new byte[table.length], permit, Progress.NONE);
            throw cancelled;
        }
        put(tableAddress, table, permit, Progress.NONE);
    }

    @Override
    public CameraSounds read(Progress progress) throws IOException {
        byte[] table = sdram.read(tableAddress, ProvisionalSoundLayout.TABLE_BYTES, Progress.NONE);
        int address = Math.min(tableAddress, ProvisionalSoundLayout.pictureSpaceEnd(table, memoryBytes));
        return ProvisionalSoundLayout.sounds(sdram.read(address, memoryBytes - address, progress), memoryBytes);
    }

    private void put(int address, byte[] bytes, ErasePermit permit, Progress progress) throws IOException {
        sdram.write(address, bytes, permit, progress.part(0, WRITING_SHARE));
        progress.step("Reading them back");
        if (!sdram.holds(address, bytes, progress.part(WRITING_SHARE, 1))) {
            throw new CameraException(
                    "The sounds read back differently from what was sent. Check the cable and the batteries, and send"
                            + " them again.");
        }
    }

    /** Asks where every entry lies, since the order in which a real camera fills its memory is not published. */
    private void requireRoomFrom(int address) throws IOException {
        int entryCount = protocol.imageInfo().index();
        for (int index = 0; index < entryCount; index++) {
            TableEntry entry = protocol.tableEntry(index);
            if (entry.address() + entry.lengthBytes() > address) {
                throw new CameraException("The camera's pictures leave no room for "
                        + Quantities.bytes(memoryBytes - (long) address) + " of sounds. Erase the camera first, or"
                        + " shorten the sounds.");
            }
        }
    }

    private void tryASmallWrite(ErasePermit permit) throws IOException {
        int areaAddress = memoryBytes - TRIAL_AREA_BYTES;
        int offset = (TRIAL_AREA_BYTES - TRIAL_BYTES) / 2;
        byte[] expected = sdram.read(areaAddress, TRIAL_AREA_BYTES, Progress.NONE);
        // Every byte changes, each by its own amount, so a write that is lost, shifted or swapped cannot pass.
        for (int i = 0; i < TRIAL_BYTES; i++) {
            expected[offset + i] = (byte) (expected[offset + i] + i + 1);
        }
        try {
            byte[] trial = Arrays.copyOfRange(expected, offset, offset + TRIAL_BYTES);
            sdram.write(areaAddress + offset, trial, permit, Progress.NONE);
        } catch (RefusedException refusal) {
            if (refusal.passes()) {
                throw refusal;
            }
            throw wrongGuess("was refused", refusal);
        }
        if (!sdram.holds(areaAddress, expected, Progress.NONE)) {
            throw wrongGuess("did not land where it was expected", null);
        }
    }

    private static CameraException wrongGuess(String outcome, @Nullable Throwable cause) {
        CameraException failure = new CameraException("A small trial write " + outcome + ", so no sounds were sent:"
                + " this camera does not follow Dualcam's provisional layout. The file made by \"dualcam report\""
                + " would help to find the real one.");
        failure.initCause(cause);
        return failure;
    }
}
