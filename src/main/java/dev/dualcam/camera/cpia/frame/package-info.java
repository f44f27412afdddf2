/** The CPiA's video format: packets become frames, frames become planes, and planes become pictures. */
@Internal
@NullMarked
package dev.dualcam.camera.cpia.frame;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
