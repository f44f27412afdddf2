/** Finds the coded sound in each kind of file, and hands it to its codec. */
@Internal
@NullMarked
package dev.dualcam.format.sound.container;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
