package dev.dualcam.camera;

import java.io.IOException;

/** Finds whole frames in the bytes of a chip's video bus, which may come in pieces of any size. */
public interface StreamDecoder {
    void accept(byte[] bytes, int length) throws IOException;

    /** The stream has ended: passes on, or counts as lost, whatever was held back. */
    void finish() throws IOException;

    /** The frames that were cut short or damaged, and so were left out. */
    long lostFrames();

    /** The damaged timing codes whose meaning was still certain. */
    default long mendedCodes() {
        return 0;
    }
}
