/** Output to a v4l2loopback device, which other Linux programs see as a webcam. */
@Internal
@NullMarked
package dev.dualcam.link.v4l2;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
