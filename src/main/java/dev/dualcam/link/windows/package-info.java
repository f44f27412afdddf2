/** Windows' own calls for binding a driver to a device. */
@Internal
@NullMarked
package dev.dualcam.link.windows;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
