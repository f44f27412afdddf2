/** An STV0681 camera, written from ST's documents. It shares no protocol constant with the driver that it tests. */
@Internal
@NullMarked
package dev.dualcam.emulator.stv0680;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
