package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.io.IOException;

/** Turns packets back into pictures. Delta frames must be given in order, from a key frame on. */
interface FrameDecoder {
    Picture decode(byte[] bytes) throws IOException;
}
