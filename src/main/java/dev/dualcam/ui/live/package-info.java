/** The Live screen: what the camera sees now, and the ways to keep it or share it. */
@Internal
@NullMarked
package dev.dualcam.ui.live;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
