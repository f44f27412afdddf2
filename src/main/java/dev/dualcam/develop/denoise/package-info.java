/** Takes noise out of a demosaiced picture, given how strong it is at each pixel. */
@Internal
@NullMarked
package dev.dualcam.develop.denoise;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
