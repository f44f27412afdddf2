/** What emulated cameras look at, and the cheap sensor that they see it with. */
@Internal
@NullMarked
package dev.dualcam.emulator.sensor;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
