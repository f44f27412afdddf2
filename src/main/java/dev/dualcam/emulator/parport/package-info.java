/** A parallel port in software: Linux's ppdev on one side, and an emulated peripheral's signal lines on the other. */
@Internal
@NullMarked
package dev.dualcam.emulator.parport;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
