/** The user's settings, and the folders where Dualcam keeps its own files. */
@Internal
@NullMarked
package dev.dualcam.service.settings;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
