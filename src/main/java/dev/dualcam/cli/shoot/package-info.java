/** The command that takes a picture into a camera's memory. */
@Internal
@NullMarked
package dev.dualcam.cli.shoot;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
