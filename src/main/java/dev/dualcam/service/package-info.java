/** Finds cameras, owns one thread a camera, and runs jobs on it. The command line and the window both stand on this. */
@Internal
@NullMarked
package dev.dualcam.service;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
