/** Finds deleted pictures in a camera's memory, where they stay until something is written over them. */
@Internal
@NullMarked
package dev.dualcam.service.recover;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
