/** The emulate command. */
@Internal
@NullMarked
package dev.dualcam.cli.emulate;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
