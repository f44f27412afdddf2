/** The Workshop's register panel, for any chip that has a register map. */
@Internal
@NullMarked
package dev.dualcam.ui.registers;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
