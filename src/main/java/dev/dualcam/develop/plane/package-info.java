/** Flat arrays of samples, and the filters that several stages share. */
@Internal
@NullMarked
package dev.dualcam.develop.plane;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
