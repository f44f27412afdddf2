/** Finds cameras, opens them by address, and follows plugging and unplugging. */
@Internal
@NullMarked
package dev.dualcam.service.finder;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
