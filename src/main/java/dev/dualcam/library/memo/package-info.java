/** A memo's edits in a roll, and the sound and WAV file that its raw bytes become. */
@Internal
@NullMarked
package dev.dualcam.library.memo;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
