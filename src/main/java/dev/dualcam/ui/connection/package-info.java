/** Which camera the window has: following the cable, the camera card, and what to do when there is no camera. */
@Internal
@NullMarked
package dev.dualcam.ui.connection;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
