/** The commands for live pictures: snap, record and serve. */
@Internal
@NullMarked
package dev.dualcam.cli.live;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
