/** The device side of each chip, which sits behind a link so that the demo and the tests run the real drivers. */
@Internal
@NullMarked
package dev.dualcam.emulator;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
