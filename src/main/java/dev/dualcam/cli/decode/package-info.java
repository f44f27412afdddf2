/** The decode command, with a subcommand for each kind of capture. */
@Internal
@NullMarked
package dev.dualcam.cli.decode;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
