/** Live frames from any camera, for the window and the command line alike. */
@Internal
@NullMarked
package dev.dualcam.service.live;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
