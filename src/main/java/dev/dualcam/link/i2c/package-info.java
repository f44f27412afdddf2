/** One device on an I2C bus, through Linux's i2c-dev. */
@Internal
@NullMarked
package dev.dualcam.link.i2c;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
