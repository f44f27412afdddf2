/** The command line: a thin front over the service. */
@Internal
@NullMarked
package dev.dualcam.cli;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
