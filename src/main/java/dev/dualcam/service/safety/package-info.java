/** The one gate before anything that destroys what a camera holds. */
@Internal
@NullMarked
package dev.dualcam.service.safety;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
