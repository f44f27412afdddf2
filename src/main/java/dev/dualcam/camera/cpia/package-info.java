/** The driver for CPiA webcams and the Intel Play QX3, over USB and the parallel port. */
@Internal
@NullMarked
package dev.dualcam.camera.cpia;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
