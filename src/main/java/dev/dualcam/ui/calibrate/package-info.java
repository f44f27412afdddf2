/** The page on which an owner measures their camera. */
@Internal
@NullMarked
package dev.dualcam.ui.calibrate;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
