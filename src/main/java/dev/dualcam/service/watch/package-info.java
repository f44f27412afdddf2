/** Saves cameras in the background, as they are plugged in. */
@Internal
@NullMarked
package dev.dualcam.service.watch;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
