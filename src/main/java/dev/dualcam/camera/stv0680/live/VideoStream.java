package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.UsbTransport;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.media.Frame;
import dev.dualcam.media.RawFrame;
import dev.dualcam.media.StillFormat;
import dev.dualcam.media.WireOrder;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The camera's video mode: frames of the stored size with no header, each ending in a short packet. */
final class VideoStream implements LiveStream {
    private static final Duration FRAME_TIMEOUT = Duration.ofMillis(1200);

    private final Protocol protocol;
    private final UsbLink link;
    private final StillFormat format;
    private final StillFormat stillFormat;
    private final ExposureControls exposure;
    private final byte[] transfer;
    private final RawFrame frame;
    private long faults;

    private VideoStream(Protocol protocol, StillFormat format, StillFormat stillFormat) {
        this.protocol = protocol;
        this.link = protocol.channel().usb().orElseThrow();
        this.format = format;
        this.stillFormat = stillFormat;
        this.exposure = new ExposureControls(protocol);
        this.transfer = new byte[(format.sizeBytes() / UsbTransport.PACKET_BYTES + 2) * UsbTransport.PACKET_BYTES];
        int width = format.storedWidth();
        int height = format.storedHeight();
        this.frame = new RawFrame(
                width, height, new byte[width * height], protocol.cameraInfo().monochrome());
    }

    static LiveStream start(Protocol protocol, StillFormat format, ErasePermit permit) throws IOException {
        VideoStream stream = new VideoStream(protocol, format, protocol.format());
        protocol.alterations().startVideo(format, permit);
        return stream;
    }

    @Override
    public @Nullable Frame next() throws IOException {
        try {
            int length = link.bulkIn(UsbTransport.BULK_ENDPOINT, transfer, 0, transfer.length, FRAME_TIMEOUT);
            int surplus = length - format.sizeBytes();
            boolean junk = surplus == UsbTransport.PACKET_BYTES && UsbTransport.startsWithJunk(transfer, length);
            faults += surplus != 0 && length != 0 ? 1 : 0;
            if (surplus == 0 || junk) {
                WireOrder.unshuffle(transfer, surplus, frame);
                return frame;
            }
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
            faults++;
            link.clearHalt(UsbTransport.BULK_ENDPOINT);
        }
        return null;
    }

    @Override
    public long faults() {
        return faults;
    }

    @Override
    public List<Control> controls() {
        return exposure.list();
    }

    @Override
    public void set(String controlId, int value) throws IOException {
        exposure.set(controlId, value);
    }

    @Override
    public void close() {
        try {
            protocol.cancelTransaction();
            exposure.restore();
            protocol.setFormat(stillFormat);
        } catch (IOException gone) {
            LoggerFactory.getLogger(VideoStream.class).info("Could not leave video mode", gone);
        }
    }
}
