/** Clips and recordings of the library: opening them to be played, saving their edits, and making them from stills. */
@Internal
@NullMarked
package dev.dualcam.service.clip;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
