/** The driver of the STV0502, a CCD's analogue front end: three registers on a two-wire bus, and their calibration. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0502;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
