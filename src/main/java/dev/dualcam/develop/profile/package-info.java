/** The parts of a sensor profile, as plain values. */
@Internal
@NullMarked
package dev.dualcam.develop.profile;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
