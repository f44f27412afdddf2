/** Hands live frames to other programs: over HTTP, and through v4l2loopback. */
@Internal
@NullMarked
package dev.dualcam.service.live.share;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
