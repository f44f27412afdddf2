package dev.dualcam.camera;

import dev.dualcam.common.Progress;
import dev.dualcam.media.CameraSounds;
import java.io.IOException;

/** The part of a camera's memory that holds its custom sounds. */
public interface SoundMemory extends Capability {
    /**
     * Replaces the camera's sounds, then reads them back and compares. Stored entries are meant to stay, but the layout
     * is a guess, so the permit must cover them all. A send that stops half way leaves the buzzer.
     */
    void send(CameraSounds sounds, ErasePermit permit, Progress progress) throws IOException;

    /** The sounds that the camera holds. Uses documented commands only, and changes nothing. */
    CameraSounds read(Progress progress) throws IOException;
}
