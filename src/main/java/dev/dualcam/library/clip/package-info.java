/** A clip's edits, and the making of its video file. */
@Internal
@NullMarked
package dev.dualcam.library.clip;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
