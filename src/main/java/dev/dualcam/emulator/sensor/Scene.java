package dev.dualcam.emulator.sensor;

import dev.dualcam.media.Picture;

/** What is in front of the lens. The same moment always gives the same picture, and any thread may look. */
@FunctionalInterface
public interface Scene {
    Picture view(double seconds, int width, int height);

    default Lamp lamp(double seconds) {
        return Lamp.WHITE;
    }
}
