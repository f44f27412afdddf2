/** The registers command. */
@Internal
@NullMarked
package dev.dualcam.cli.registers;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
