package dev.dualcam.camera.cpia.frame;

import dev.dualcam.link.usb.IsochronousStream;
import dev.dualcam.media.Picture;
import org.jspecify.annotations.Nullable;

/** Turns a stream's packets into pictures of one size, and knows when only an uncompressed frame will do. */
public final class PacketReceiver {
    /** Frames carry no count, so one that fits in a packet can vanish unseen. Such streams are refreshed this often. */
    private static final int FRAMES_BETWEEN_REFRESHES = 90;

    private final CpiaDecoder decoder = new CpiaDecoder();
    private final FrameAssembler assembler;
    private final int width;
    private final int height;
    private final boolean framesCanVanish;
    private long framesSinceReference;
    private long damagedFrames;
    private long uselessFrames;
    private int coarseExposure;

    /** {@code packetBytes} and {@code mayDecimate} tell how many lost packets could hide a whole frame. */
    public PacketReceiver(int width, int height, int packetBytes, boolean mayDecimate) {
        this.width = width;
        this.height = height;
        int smallestFrameBytes = FrameLayout.smallestBytes(width, mayDecimate ? height / 2 : height);
        framesCanVanish = smallestFrameBytes <= packetBytes;
        assembler = new FrameAssembler((smallestFrameBytes - 1) / packetBytes, this::loseFrame);
    }

    /** Takes a packet, or {@link IsochronousStream#LOST} as its size. Returns the picture that it completes. */
    public @Nullable Picture accept(byte[] packet, int size) {
        if (size == IsochronousStream.LOST) {
            assembler.acceptLoss();
            return null;
        }
        return assembler.accept(packet, size) ? decode(assembler.frame(), assembler.length()) : null;
    }

    /** True while there is no trusted picture to apply changes to, and none is on its way. */
    public boolean needsReference() {
        boolean refreshDue = framesCanVanish && framesSinceReference >= FRAMES_BETWEEN_REFRESHES;
        return (refreshDue || !decoder.hasReference()) && !assembler.isGatheringReference();
    }

    public long framesBegun() {
        return assembler.framesBegun();
    }

    public long damagedFrames() {
        return damagedFrames;
    }

    /** The sound frames that came while there was no reference to apply them to. */
    public long uselessFrames() {
        return uselessFrames;
    }

    /** The coarse exposure in the last good header, which only firmware 1.02 fills in; 0 says nothing. */
    public int coarseExposure() {
        return coarseExposure;
    }

    private @Nullable Picture decode(byte[] frame, int length) {
        if (FrameLayout.width(frame) != width || FrameLayout.height(frame) != height) {
            loseFrame();
            return null;
        }
        switch (decoder.decode(frame, length)) {
            case DECODED -> {
                framesSinceReference = FrameLayout.isCompressed(frame) ? framesSinceReference + 1 : 0;
                coarseExposure = FrameLayout.coarseExposure(frame);
                return decoder.toPicture();
            }
            case NO_REFERENCE -> uselessFrames++;
            case DAMAGED -> damagedFrames++;
        }
        return null;
    }

    private void loseFrame() {
        damagedFrames++;
        decoder.forgetReference();
    }
}
