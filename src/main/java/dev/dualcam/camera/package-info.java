/** What a camera can do. Each chip's driver is in a package below this one. */
@Internal
@NullMarked
package dev.dualcam.camera;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
