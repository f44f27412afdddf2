package dev.dualcam.format.sound.codec;

import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.io.IOException;

/** Decodes the packets that a container has found. */
@FunctionalInterface
public interface Codec {
    Sound decode(Track track, Progress progress) throws IOException;
}
