/** Writes, reads and repairs AVI and MP4 files. */
@Internal
@NullMarked
package dev.dualcam.format.video;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
