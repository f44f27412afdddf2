/** Serves emulated cameras to other programs. */
@Internal
@NullMarked
package dev.dualcam.service.emulate;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
