package dev.dualcam.camera.cpia;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.time.Duration;

/** A continuous stream, at the widest alternate setting that the bus grants. */
final class UsbFeed implements Feed {
    private static final Duration PACKET_TIMEOUT = Duration.ofMillis(100);

    /** Some host controllers grant a setting and then carry none of its packets; this many failures show that. */
    private static final int LOSSES_THAT_MEAN_REFUSAL = 250;

    private final UsbLink usb;
    private final VideoInterface video;
    private final CommandChannel commands;
    private int bandwidth;
    private IsochronousStream packets;
    private boolean hasCarriedPacket;
    private int losses;

    private UsbFeed(UsbLink usb, VideoInterface video, CommandChannel commands, int wanted) throws LinkException {
        this.usb = usb;
        this.video = video;
        this.commands = commands;
        packets = openFrom(Math.min(wanted, video.settings().size() - 1));
    }

    static Feed start(UsbLink usb, VideoInterface video, CommandChannel commands, Size size, int bandwidth)
            throws IOException {
        commands.send(Command.SET_GRAB_MODE, 1);
        // The transfers are queued first, so that they catch the first frame, which is the reference.
        UsbFeed feed = new UsbFeed(usb, video, commands, bandwidth);
        try {
            commands.send(Command.START_STREAM, 0, size.startLine());
            return feed;
        } catch (IOException failure) {
            feed.release();
            throw failure;
        }
    }

    @Override
    public int largestPacketBytes() {
        return video.settings().get(bandwidth).packetBytes();
    }

    @Override
    public int bandwidth() {
        return bandwidth;
    }

    @Override
    public int read(byte[] into) throws LinkException {
        try {
            int size = packets.read(into, PACKET_TIMEOUT);
            if (size != IsochronousStream.LOST) {
                hasCarriedPacket = true;
                return size;
            }
        } catch (LinkException failure) {
            if (failure.reason() == LinkException.Reason.TIMEOUT) {
                return 0;
            }
            if (failure.reason() == LinkException.Reason.NO_BANDWIDTH) {
                narrow();
            } else if (!failure.isTransient()) {
                throw failure;
            }
        }
        if (!hasCarriedPacket && ++losses == LOSSES_THAT_MEAN_REFUSAL) {
            narrow();
        }
        return IsochronousStream.LOST;
    }

    @Override
    public void startCompressing(boolean mayDecimate) throws IOException {
        commands.send(Command.SET_COMPRESSION, 1, mayDecimate ? 1 : 0);
    }

    @Override
    public void stopCompressing() throws IOException {
        commands.send(Command.SET_COMPRESSION, 0, 0);
    }

    @Override
    public void stop() throws IOException {
        try {
            commands.send(Command.HALT_STREAM);
        } finally {
            release();
        }
    }

    private void narrow() throws LinkException {
        packets.close();
        losses = 0;
        packets = openFrom(bandwidth + 1);
    }

    /** Systems report a full bus in many ways, so any refusal short of an unplugging leads to the next setting. */
    private IsochronousStream openFrom(int widest) throws LinkException {
        LinkException full = new LinkException(
                LinkException.Reason.NO_BANDWIDTH,
                "The USB bus has no room for video. Stop other cameras and sound devices, or use another port.");
        for (int tried = widest; tried < video.settings().size(); tried++) {
            VideoInterface.Bandwidth setting = video.settings().get(tried);
            try {
                usb.selectSetting(video.number(), setting.alternate());
                IsochronousStream opened = usb.openIsochronous(setting.endpoint(), setting.packetBytes());
                bandwidth = tried;
                return opened;
            } catch (LinkException refusal) {
                if (refusal.reason() == LinkException.Reason.UNPLUGGED) {
                    throw refusal;
                }
                full.addSuppressed(refusal);
            }
        }
        throw full;
    }

    private void release() {
        packets.close();
        try {
            usb.selectSetting(video.number(), 0);
        } catch (LinkException gone) {
            // The bandwidth is given back when the link closes.
        }
    }
}
