/** The two buttons, the display and the buzzer of an STV0681, after chapter 3 of its datasheet. */
@Internal
@NullMarked
package dev.dualcam.emulator.panel;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
