/** A chip's registers as data, whatever the chip: names, fields, units, allowed states, files and tables. */
@Internal
@NullMarked
package dev.dualcam.camera.registers;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
