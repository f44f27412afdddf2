/** Sensor profiles on disk: their format, and the one kept for each camera model. */
@Internal
@NullMarked
package dev.dualcam.library.profile;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
