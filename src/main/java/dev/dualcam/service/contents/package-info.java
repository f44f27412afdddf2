/** Looks at what a camera holds, without saving or changing anything. */
@Internal
@NullMarked
package dev.dualcam.service.contents;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
