/** Measures a sensor from pictures of a covered lens, a white sheet and a ColorChecker. */
@Internal
@NullMarked
package dev.dualcam.develop.calibrate;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
