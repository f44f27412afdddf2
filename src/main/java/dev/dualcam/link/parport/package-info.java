/** The parallel port, through Linux's ppdev: its signal lines, and IEEE 1284 transfers on them. */
@Internal
@NullMarked
package dev.dualcam.link.parport;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
