/** The calibrate command. */
@Internal
@NullMarked
package dev.dualcam.cli.calibrate;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
