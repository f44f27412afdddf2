/** The thumbnail grid of the Camera and Library screens. */
@Internal
@NullMarked
package dev.dualcam.ui.grid;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
