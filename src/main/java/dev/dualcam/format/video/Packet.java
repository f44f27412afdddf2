package dev.dualcam.format.video;

import java.nio.ByteBuffer;

/** One encoded frame, or a stretch of sound, on its way into a file. */
record Packet(Kind kind, ByteBuffer data) {
    /** What a packet holds. */
    enum Kind {
        KEY_FRAME,
        /** A frame that can be decoded only after the one before it. */
        DELTA_FRAME,
        SOUND
    }
}
