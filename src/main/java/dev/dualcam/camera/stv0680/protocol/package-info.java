/** The STV0680's commands, and how they travel over USB and RS-232. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
