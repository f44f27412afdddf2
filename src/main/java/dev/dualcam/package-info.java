/** The program's entry point. The classes that other programs may use are in {@code dev.dualcam.sdk}. */
@Internal
@NullMarked
package dev.dualcam;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
