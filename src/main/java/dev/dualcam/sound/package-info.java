/** Arithmetic on sounds: levels, resampling, edits, and the bank of custom sounds. Knows nothing of files. */
@Internal
@NullMarked
package dev.dualcam.sound;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
