/** A still's stored edits, and the way from its frame to a developed file. */
@Internal
@NullMarked
package dev.dualcam.library.picture;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
