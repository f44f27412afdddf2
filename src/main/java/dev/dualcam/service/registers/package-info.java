/** What the registers command and the register panel can do to a chip. */
@Internal
@NullMarked
package dev.dualcam.service.registers;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
