/** Plain values: raw frames, pictures, sounds, and the entries that a camera stores. */
@Internal
@NullMarked
package dev.dualcam.media;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
