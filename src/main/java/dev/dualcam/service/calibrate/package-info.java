/** Finds the pictures that a sensor is measured from. */
@Internal
@NullMarked
package dev.dualcam.service.calibrate;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
