/** Keeps live frames: recordings, time-lapses, stop-motion and snapshots. */
@Internal
@NullMarked
package dev.dualcam.service.live.record;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
