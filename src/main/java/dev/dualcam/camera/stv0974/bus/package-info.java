/** The STV0974's two host interfaces: I2C beside a video bus, and the 8-bit microprocessor interface. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0974.bus;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
