/** An STV0974 with its VS6552 sensor, behind either host interface. Its registers drive Dualcam's own pipeline. */
@Internal
@NullMarked
package dev.dualcam.emulator.stv0974;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
