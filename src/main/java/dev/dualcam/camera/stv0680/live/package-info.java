/** Live frames from an STV0680: its video mode, and a preview that keeps what it stores. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0680.live;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
