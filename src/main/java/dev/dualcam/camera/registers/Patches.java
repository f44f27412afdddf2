package dev.dualcam.camera.registers;

import dev.dualcam.camera.Capability;
import java.io.IOException;
import java.nio.file.Path;

/** A chip that takes firmware patches. */
public interface Patches extends Capability {
    /** Loads the patches in a file, in place of any loaded before, and returns how many there were. */
    int load(Path file) throws IOException;
}
