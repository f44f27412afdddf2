/** What Java 17 cannot do for a process by itself: names and text in any script, on Linux and on Windows. */
@Internal
@NullMarked
package dev.dualcam.link.host;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
