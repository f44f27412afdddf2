package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.protocol.BulkEndpoint;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.camera.stv0680.protocol.UserInfo;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Frame;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The camera's video mode: frames of the stored size with no header, each ending in a short packet. */
final class VideoStream extends Stv0680Stream {
    /** More than two of the slowest frames, which are VGA's. */
    private static final Duration FRAME_TIMEOUT = Duration.ofMillis(1200);

    /** Empty transfers come back at once, and would otherwise keep a processor busy. */
    private static final Duration PAUSE_AFTER_EMPTY_RUN = Duration.ofMillis(2);

    private static final int EMPTY_RUN = 16;

    // A stream that has stalled for good shows as silence, as errors or junk, or as endless empty transfers.
    private static final int SILENCES_BEFORE_RESTART = 2;
    private static final int MISSES_BEFORE_RESTART = 8;
    private static final int EMPTY_TRANSFERS_BEFORE_RESTART = 1000 * EMPTY_RUN;

    private final BulkEndpoint endpoint;
    private final StillFormat format;
    private final StillFormat stillFormat;
    private final ErasePermit permit;
    private final int frameBytes;
    private final byte[] transfer;
    private RawFrame shown;

    /** The newest frame, which only the next transfer can show to be sound. */
    private RawFrame held;

    private boolean holding;
    private int silences;
    private int misses;
    private int emptyTransfers;

    private VideoStream(
            Protocol protocol, StillFormat format, StillFormat stillFormat, EntryHeader geometry, ErasePermit permit) {
        super(protocol);
        this.endpoint = protocol.channel().usb().orElseThrow();
        this.format = format;
        this.stillFormat = stillFormat;
        this.permit = permit;
        this.frameBytes = (int) geometry.sizeBytes();
        // Room for a junk packet, in whole packets so that no frame can overflow it; unless no short packet ends a
        // frame.
        int packets = frameBytes / BulkEndpoint.PACKET_BYTES + (frameBytes % BulkEndpoint.PACKET_BYTES == 0 ? 0 : 2);
        this.transfer = new byte[packets * BulkEndpoint.PACKET_BYTES];
        int width = geometry.width();
        int height = geometry.height();
        this.shown = new RawFrame(
                width, height, new byte[width * height], protocol.cameraInfo().monochrome());
        this.held = shown.copy();
    }

    static LiveStream start(Protocol protocol, StillFormat format, ErasePermit permit) throws IOException {
        StillFormat stillFormat = protocol.format();
        try {
            if (format != stillFormat) {
                // A change of format may mark the stored entries invalid, so the permit must still cover them.
                protocol.alterations().requireCovered(permit);
                protocol.setFormat(format);
            }
            // Frames have no header, so their size is asked beforehand, as Linux does.
            EntryHeader geometry = protocol.imageInfo()
                    .pictureHeader()
                    .filter(told -> StillFormat.nearest(told.width()) == format
                            && told.sizeBytes() <= protocol.cameraInfo().memoryBytes())
                    .orElse(EntryHeader.of(format, Exposure.UNKNOWN, 0));
            VideoStream stream = new VideoStream(protocol, format, stillFormat, geometry, permit);
            stream.begin();
            return stream;
        } catch (IOException failure) {
            Faults.tidy("restore the still format", () -> restore(protocol, stillFormat));
            throw failure;
        }
    }

    @Override
    public @Nullable Frame next() throws IOException {
        try {
            if (silences >= SILENCES_BEFORE_RESTART
                    || misses >= MISSES_BEFORE_RESTART
                    || emptyTransfers >= EMPTY_TRANSFERS_BEFORE_RESTART) {
                faults.count();
                restart(0);
            }
            return read();
        } catch (LinkException | RefusedException failure) {
            faults.survive(failure);
            misses++;
            if (failure instanceof LinkException failed && failed.reason() == LinkException.Reason.TIMEOUT) {
                silences++;
            } else {
                holding = false;
            }
            return null;
        }
    }

    @Override
    public void close() {
        Faults.tidy("leave video mode", protocol.channel()::cancel);
        exposure.restore();
        Faults.tidy("restore the still format", () -> restore(protocol, stillFormat));
    }

    /** Asking the format also ends video that has started, but leaves alone what the owner is doing. */
    private static void restore(Protocol protocol, StillFormat stillFormat) throws IOException {
        if (protocol.format() != stillFormat) {
            protocol.setFormat(stillFormat);
        }
    }

    private void begin() throws IOException {
        try {
            protocol.alterations().startVideo(format, permit);
        } catch (LinkException | RefusedException failure) {
            // Either the command or only its answer was lost, so the camera holds all that it did, or nothing.
            faults.survive(failure);
            restart(permit.entryCount());
        }
    }

    /** Out of video mode the shutter works again, and starting anew must not erase a picture taken meanwhile. */
    private void restart(int entriesPermitted) throws IOException {
        holding = false;
        if (protocol.channel().activity().now().mode() != UserInfo.Mode.BUSY) {
            protocol.channel().cancel();
        }
        int entries = protocol.imageInfo().index();
        if (entries != 0 && entries != entriesPermitted) {
            throw new CameraChangedException();
        }
        protocol.alterations().startVideo(format, permit);
        forgetTrouble();
    }

    private @Nullable Frame read() throws IOException {
        int length = endpoint.read(transfer, 0, transfer.length, FRAME_TIMEOUT);
        if (length == 0) {
            if (++emptyTransfers % EMPTY_RUN == 0) {
                protocol.channel().ticker().pause(PAUSE_AFTER_EMPTY_RUN);
            }
            return null;
        }
        int surplus = length - frameBytes;
        if (surplus != 0) {
            faults.count();
            if (surplus != BulkEndpoint.PACKET_BYTES || !BulkEndpoint.startsWithJunk(transfer, length)) {
                // A camera follows a corrupt frame with a 16-byte packet, so the frame before goes too, as in Linux.
                holding = false;
                misses++;
                return null;
            }
        }
        forgetTrouble();
        RawFrame sound = held;
        held = shown;
        shown = sound;
        WireOrder.unshuffle(transfer, surplus, held);
        boolean wasHolding = holding;
        holding = true;
        return wasHolding ? shown : null;
    }

    private void forgetTrouble() {
        silences = 0;
        misses = 0;
        emptyTransfers = 0;
    }
}
