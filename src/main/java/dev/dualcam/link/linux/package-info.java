/** Linux device files and their ioctls, through JNA. */
@Internal
@NullMarked
package dev.dualcam.link.linux;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
