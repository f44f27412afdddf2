/** The {@code develop} command. */
@Internal
@NullMarked
package dev.dualcam.cli.develop;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
