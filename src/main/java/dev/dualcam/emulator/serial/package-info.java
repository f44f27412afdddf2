/** An emulated RS-232 device of any chip, and two ways to reach it: in process, and on a serial port. */
@Internal
@NullMarked
package dev.dualcam.emulator.serial;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
