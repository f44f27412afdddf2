/** Rolls on disk: plain folders that hold each entry's bytes, a manifest, and the developed files. */
@Internal
@NullMarked
package dev.dualcam.library;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
