/** An emulated USB device of any chip, and two ways to reach it: in process, and over USB/IP. */
@Internal
@NullMarked
package dev.dualcam.emulator.usb;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
