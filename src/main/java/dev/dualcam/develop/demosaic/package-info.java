/** Fills in the two colours that each pixel of a GRBG mosaic lacks: one way for stills, one for live video. */
@Internal
@NullMarked
package dev.dualcam.develop.demosaic;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
