/** Develops rolls and loose raw files into a folder. */
@Internal
@NullMarked
package dev.dualcam.service.batch;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
