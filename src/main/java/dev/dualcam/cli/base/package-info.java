/** What all commands share: their base class, the camera options, and the terminal. */
@Internal
@NullMarked
package dev.dualcam.cli.base;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
