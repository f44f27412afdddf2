package dev.dualcam.emulator.stv0680;

import dev.dualcam.media.StillFormat;
import java.util.Arrays;

/** One run of video mode: frames fall due at the datasheet's rate, and those that the host is too slow for are lost. */
final class Video {
    /** A guess at how many frames the camera holds for a host that is late. */
    private static final int BUFFERED_FRAMES = 2;

    private static final int FRAMES_PER_WRONG_LENGTH = 10;
    private static final int FRAMES_PER_EMPTY_RUN = 7;
    private static final int FRAMES_PER_JUNK_PACKET = 9;
    private static final int FRAMES_PER_CORRUPTION = 11;
    private static final int CORRUPTION_MARK_BYTES = 16;
    private static final int EMPTY_RUN_LENGTH = 5;
    /** Leaves every format's frame ending in a short packet. */
    private static final int LENGTH_ERROR_BYTES = 1028;

    private final Stv0680Spec spec;
    private final Imager imager;
    private final StillFormat format;
    private final double startSeconds;
    private long nextFrame = 1;
    private long sentFrames;

    Video(Stv0680Spec spec, Imager imager, StillFormat format, double startSeconds) {
        this.spec = spec;
        this.imager = imager;
        this.format = format;
        this.startSeconds = startSeconds;
    }

    /** Queues the next frame, if it is due. */
    void feed(BulkChannel bulk, double nowSeconds) {
        if (spec.paced()) {
            long newest = (long) ((nowSeconds - startSeconds) * format.videoFramesPerSecond());
            if (newest < nextFrame) {
                return;
            }
            nextFrame = Math.max(nextFrame, newest - BUFFERED_FRAMES + 1);
        }
        byte[] frame = imager.capture(format, startSeconds + nextFrame / format.videoFramesPerSecond(), 0)
                .bytes();
        nextFrame++;
        sentFrames++;
        if (strikes(Quirk.EMPTY_TRANSFERS, FRAMES_PER_EMPTY_RUN)) {
            for (int i = 0; i < EMPTY_RUN_LENGTH; i++) {
                bulk.add(new byte[0]);
            }
        }
        if (strikes(Quirk.JUNK_PACKET, FRAMES_PER_JUNK_PACKET)) {
            bulk.addJunkPacket();
        }
        if (strikes(Quirk.WRONG_LENGTH_FRAMES, FRAMES_PER_WRONG_LENGTH)) {
            boolean tooLong = sentFrames / FRAMES_PER_WRONG_LENGTH % 2 == 0;
            frame = Arrays.copyOf(frame, frame.length + (tooLong ? LENGTH_ERROR_BYTES : -LENGTH_ERROR_BYTES));
        }
        boolean corrupt = strikes(Quirk.CORRUPT_FRAMES, FRAMES_PER_CORRUPTION);
        if (corrupt) {
            Arrays.fill(frame, frame.length / 2, frame.length, (byte) 0xFF);
        }
        bulk.add(frame);
        if (corrupt) {
            bulk.add(new byte[CORRUPTION_MARK_BYTES]);
        }
    }

    VideoCount count() {
        return new VideoCount(sentFrames, nextFrame - 1 - sentFrames);
    }

    private boolean strikes(Quirk quirk, int period) {
        return spec.has(quirk) && sentFrames % period == 0;
    }
}
