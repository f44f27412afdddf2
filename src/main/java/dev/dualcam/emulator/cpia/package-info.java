/** The device side of the CPiA. It shares no code with the driver, so that each can show up the other's mistakes. */
@Internal
@NullMarked
package dev.dualcam.emulator.cpia;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
