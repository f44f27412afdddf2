/** Finds whole frames in what an STV0974 sends: BT.656 lines of pixels, or one JPEG after another. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0974.stream;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
