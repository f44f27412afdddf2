/** Turns raw sensor codes into pictures: the settings, and developers for stills, clips and live video. */
@Internal
@NullMarked
package dev.dualcam.develop;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
