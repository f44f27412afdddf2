package dev.dualcam.camera.cpia;

import dev.dualcam.camera.cpia.frame.PacketReceiver;
import dev.dualcam.media.Picture;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One run of the camera, from power-up to halt. It keeps compression on, except while a reference is needed. */
final class Capture {
    /** Automatic exposure and balance need about this many frames, and a first picture should not show them at it. */
    private static final int SETTLING_FRAMES = 6;

    /** A camera that sends this many compressed frames after being told not to has missed the command. */
    private static final int FRAMES_BEFORE_ASKING_AGAIN = 4;

    private final CpiaSettings settings;
    private final Feed feed;
    private final PacketReceiver receiver;
    private final byte[] packet;
    private boolean compressing;
    private long uselessFramesWhenAsked;

    private Capture(CpiaSettings settings, Feed feed, Size size) {
        this.settings = settings;
        this.feed = feed;
        packet = new byte[feed.largestPacketBytes()];
        receiver =
                new PacketReceiver(size.width(), size.height(), packet.length, settings.isOn(CpiaSetting.DECIMATION));
    }

    static Capture start(CpiaParts chip, Size size) throws IOException {
        chip.power().lower();
        chip.power().raise(chip.firmware());
        chip.tuner().sendAll(size);
        chip.ticker().pause(chip.tuner().exposure().rate().timeFor(SETTLING_FRAMES));
        Feed feed = chip.link().startFeed(chip.commands(), size, chip.settings().get(CpiaSetting.BANDWIDTH));
        return new Capture(chip.settings(), feed, size);
    }

    /** Takes one packet, and returns the picture that it completes. */
    @Nullable
    Picture advance() throws IOException {
        steerCompression();
        return receiver.accept(packet, feed.read(packet));
    }

    PacketReceiver receiver() {
        return receiver;
    }

    Feed feed() {
        return feed;
    }

    /**
     * Acts on the packet that shows a loss, and on the one that begins the reference. The camera works a frame ahead,
     * so waiting for either frame to end would cost another.
     */
    private void steerCompression() throws IOException {
        boolean wanted =
                settings.get(CpiaSetting.COMPRESSION) != CpiaSettings.NO_COMPRESSION && !receiver.needsReference();
        boolean unheeded = receiver.uselessFrames() - uselessFramesWhenAsked >= FRAMES_BEFORE_ASKING_AGAIN;
        if (wanted && !compressing) {
            feed.startCompressing(settings.isOn(CpiaSetting.DECIMATION));
        } else if (!wanted && (compressing || unheeded)) {
            feed.stopCompressing();
            uselessFramesWhenAsked = receiver.uselessFrames();
        }
        compressing = wanted;
    }
}
