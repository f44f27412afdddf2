/** An STV0502 at the level of its bus wires, with the path from the CCD's signal to 8-bit codes. */
@Internal
@NullMarked
package dev.dualcam.emulator.stv0502;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
