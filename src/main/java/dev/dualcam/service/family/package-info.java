/** Joins each chip's driver to its links and its emulator. */
@Internal
@NullMarked
package dev.dualcam.service.family;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
