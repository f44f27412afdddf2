/** Moves bytes to and from a camera, and gives them no meaning. */
@Internal
@NullMarked
package dev.dualcam.link;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
