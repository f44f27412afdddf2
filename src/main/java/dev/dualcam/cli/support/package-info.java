/** The commands for when something is wrong. */
@Internal
@NullMarked
package dev.dualcam.cli.support;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
