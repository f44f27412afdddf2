/** Bytes that flow one way, from a device, a pipe or a file. */
@Internal
@NullMarked
package dev.dualcam.link.pipe;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
