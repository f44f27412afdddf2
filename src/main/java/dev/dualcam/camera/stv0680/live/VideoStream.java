package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.CameraChangedException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.camera.stv0680.protocol.UsbTransport;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.UsbLink;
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

    private final UsbLink link;
    private final StillFormat format;
    private final StillFormat stillFormat;
    private final ErasePermit permit;
    private final byte[] transfer;
    private final RawFrame frame;
    private int silences;
    private int misses;
    private int emptyTransfers;

    private VideoStream(Protocol protocol, StillFormat format, ErasePermit permit) throws IOException {
        super(protocol);
        this.link = protocol.channel().usb().orElseThrow();
        this.format = format;
        this.stillFormat = protocol.format();
        this.permit = permit;
        // Room for a junk packet, and whole packets only, so that no frame can overflow it.
        this.transfer = new byte[(format.sizeBytes() / UsbTransport.PACKET_BYTES + 2) * UsbTransport.PACKET_BYTES];
        int width = format.storedWidth();
        int height = format.storedHeight();
        this.frame = new RawFrame(
                width, height, new byte[width * height], protocol.cameraInfo().monochrome());
    }

    static LiveStream start(Protocol protocol, StillFormat format, ErasePermit permit) throws IOException {
        VideoStream stream = new VideoStream(protocol, format, permit);
        try {
            stream.begin();
            return stream;
        } catch (IOException failure) {
            stream.close();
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
                Faults.tidy("clear the endpoint", () -> link.clearHalt(UsbTransport.BULK_ENDPOINT));
            }
            return null;
        }
    }

    @Override
    public void close() {
        Faults.tidy("leave video mode", protocol::cancelTransaction);
        exposure.restore();
        Faults.tidy("restore the still format", () -> {
            if (protocol.format() != stillFormat) {
                protocol.setFormat(stillFormat);
            }
        });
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
        protocol.cancelTransaction();
        int entries = protocol.imageInfo().index();
        if (entries != 0 && entries != entriesPermitted) {
            throw new CameraChangedException();
        }
        protocol.alterations().startVideo(format, permit);
        forgetTrouble();
    }

    private @Nullable Frame read() throws IOException {
        int length = link.bulkIn(UsbTransport.BULK_ENDPOINT, transfer, 0, transfer.length, FRAME_TIMEOUT);
        if (length == 0) {
            if (++emptyTransfers % EMPTY_RUN == 0) {
                Threads.pause(PAUSE_AFTER_EMPTY_RUN);
            }
            return null;
        }
        int surplus = length - format.sizeBytes();
        if (surplus != 0) {
            faults.count();
            if (surplus != UsbTransport.PACKET_BYTES || !UsbTransport.startsWithJunk(transfer, length)) {
                misses++;
                return null;
            }
        }
        forgetTrouble();
        WireOrder.unshuffle(transfer, surplus, frame);
        return frame;
    }

    private void forgetTrouble() {
        silences = 0;
        misses = 0;
        emptyTransfers = 0;
    }
}
