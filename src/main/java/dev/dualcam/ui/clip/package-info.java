/** The player of clips and recordings, and the making of a clip from stills. */
@Internal
@NullMarked
package dev.dualcam.ui.clip;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
