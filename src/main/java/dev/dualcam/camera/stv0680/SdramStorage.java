package dev.dualcam.camera.stv0680;

import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.camera.stv0680.protocol.ErrorCode;
import dev.dualcam.camera.stv0680.protocol.Grab;
import dev.dualcam.camera.stv0680.protocol.ImageInfo;
import dev.dualcam.camera.stv0680.protocol.LastError;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.camera.stv0680.protocol.TableEntry;
import dev.dualcam.camera.stv0680.protocol.UserInfo;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;

/** The entries in a camera's SDRAM. */
final class SdramStorage implements Storage {
    /** An index has 12 bits. */
    private static final int MOST_ENTRIES = 4096;

    private static final int USB_BLOCK_BYTES = 256 * 1024;
    /** A third of a second on the line, so that one dropped byte costs little. */
    private static final int SERIAL_BLOCK_BYTES = 4 * 1024;

    private static final Duration GRAB_POLL = Duration.ofMillis(25);
    private static final int MOST_GRAB_POLLS = 400;

    private final Protocol protocol;
    private boolean thumbnailsFail;

    SdramStorage(Protocol protocol) {
        this.protocol = protocol;
    }

    @Override
    public StorageStatus status() throws IOException {
        ImageInfo info = protocol.imageInfo();
        StillFormat format = info.pictureHeader().isPresent() ? StillFormat.nearest(info.width()) : protocol.format();
        return status(info.index(), info.maxImages(), format);
    }

    @Override
    public Optional<StorageStatus> statusIfIdle() throws IOException {
        UserInfo now = protocol.channel().activity().now();
        return now.mode() == UserInfo.Mode.IDLE
                ? Optional.of(status(now.index(), now.maxImages(), Protocol.format(now.formatCode())))
                : Optional.empty();
    }

    @Override
    public EntryHeader nextPictureHeader() throws IOException {
        Optional<EntryHeader> told = protocol.imageInfo().pictureHeader();
        return told.isPresent() ? told.get() : Storage.super.nextPictureHeader();
    }

    @Override
    public int memoryBytes() {
        return protocol.cameraInfo().memoryBytes();
    }

    @Override
    public EntryHeader header(int index) throws IOException {
        return protocol.header(index);
    }

    @Override
    public Entry read(int index, Progress progress) throws IOException {
        try {
            return protocol.uploadImage(index, progress);
        } catch (CameraException refused) {
            return readByAddress(index, progress, refused);
        }
    }

    @Override
    public Optional<Entry> thumbnail(int index) throws IOException {
        if (transfersAreChecked() || thumbnailsFail || !protocol.cameraInfo().offersThumbnails()) {
            return Optional.empty();
        }
        try {
            return Optional.of(protocol.uploadThumbnail(index))
                    .filter(small ->
                            small.header().width() > 1 && small.header().height() > 1)
                    .filter(small -> small.bytes().length
                            >= (long) small.header().width() * small.header().height());
        } catch (RefusedException refusal) {
            return refusal.passes() || refusal.error().is(ErrorCode.BAD_COMMAND)
                    ? giveUpOnThumbnails()
                    : Optional.empty();
        } catch (CameraException none) {
            return Optional.empty();
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
            return giveUpOnThumbnails();
        }
    }

    @Override
    public boolean transfersAreChecked() {
        return protocol.channel().usb().isPresent();
    }

    @Override
    public long address(int index) throws IOException {
        return protocol.tableEntry(index).address();
    }

    @Override
    public byte[] readMemory(int address, int length, Progress progress) throws IOException {
        int blockBytes = transfersAreChecked() ? USB_BLOCK_BYTES : SERIAL_BLOCK_BYTES;
        ByteBuffer memory = ByteBuffer.allocate(length);
        while (memory.hasRemaining()) {
            progress.checkCancelled();
            int block = Math.min(blockBytes, memory.remaining());
            memory.put(protocol.uploadSdram((long) address + memory.position(), block, Progress.NONE));
            progress.update((double) memory.position() / length);
        }
        return memory.array();
    }

    @Override
    public int takePicture() throws IOException {
        StorageStatus before = status();
        if (before.picturesLeft() == 0) {
            throw new CameraException(ErrorCode.CAMERA_FULL.advice());
        }
        try {
            protocol.alterations().grabImage(Grab.NEXT_SLOT);
        } catch (LinkException | RefusedException unsure) {
            // Only the reply may have been lost, and sending the command again would then take two pictures.
            if (status().entryCount() <= before.entryCount()) {
                throw unsure;
            }
            return before.entryCount();
        }
        LastError outcome = grabOutcome();
        if (status().entryCount() > before.entryCount()) {
            return before.entryCount();
        }
        throw new CameraException(
                outcome.is(ErrorCode.OK)
                        ? "The camera took no picture. Give it more light and try again."
                        : outcome.message());
    }

    @Override
    public void rewindTo(int entryCount, ErasePermit permit) throws IOException {
        try {
            protocol.alterations().setImageIndex(entryCount, permit);
        } catch (LinkException | RefusedException unsure) {
            // The command may have been obeyed and only its reply lost. Sending it again would not be safe.
            int count = status().entryCount();
            if (count > permit.entryCount()) {
                throw new CameraChangedException();
            }
            if (count != entryCount) {
                throw unsure;
            }
        }
    }

    private StorageStatus status(int entryCount, int capacity, StillFormat format) throws CameraException {
        if (entryCount > MOST_ENTRIES) {
            throw new CameraException("The camera claims to hold " + entryCount
                    + " entries, which it cannot. Its batteries may have run low; try \"dualcam recover\".");
        }
        return new StorageStatus(entryCount, capacity, format, memoryBytes());
    }

    private LastError grabOutcome() throws IOException {
        LastError outcome = protocol.lastError();
        for (int polls = 0; outcome.is(ErrorCode.BUSY) && polls < MOST_GRAB_POLLS; polls++) {
            protocol.channel().ticker().pause(GRAB_POLL);
            outcome = protocol.lastError();
        }
        return outcome;
    }

    /** Each failure takes seconds to find out, so a camera that answers otherwise is not asked for another. */
    private Optional<Entry> giveUpOnThumbnails() throws IOException {
        protocol.imageInfo();
        thumbnailsFail = true;
        return Optional.empty();
    }

    /** A camera may refuse to upload an entry that it thinks invalid, while its table still says where it lies. */
    private Entry readByAddress(int index, Progress progress, CameraException refusal) throws IOException {
        try {
            TableEntry place = protocol.tableEntry(index);
            boolean usable = place.lengthBytes() > 0 && place.address() + place.lengthBytes() <= memoryBytes();
            if (usable && index < status().entryCount()) {
                EntryHeader header = new EntryHeader(
                        place.lengthBytes(), place.width(), place.height(), exposure(index), place.flags());
                return new Entry(header, readMemory((int) place.address(), (int) place.lengthBytes(), progress));
            }
        } catch (CameraException alsoRefused) {
            refusal.addSuppressed(alsoRefused);
        }
        throw refusal;
    }

    private Exposure exposure(int index) throws IOException {
        try {
            return protocol.header(index).exposure();
        } catch (RefusedException noHeader) {
            return Exposure.UNKNOWN;
        }
    }
}
