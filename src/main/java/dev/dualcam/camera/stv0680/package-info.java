/** The driver for the STV0680, STV0680B and STV0681. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0680;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
