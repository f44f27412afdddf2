/** Turns coded sound into one channel at the camera's rate, whatever file it came in. */
@Internal
@NullMarked
package dev.dualcam.format.sound.codec;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
