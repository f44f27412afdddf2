/** Turns a capture of a chip's video bus into picture files or a video, in constant memory. */
@Internal
@NullMarked
package dev.dualcam.service.decode;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
