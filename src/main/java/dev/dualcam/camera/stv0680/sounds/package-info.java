/** Custom sounds in an STV0681's SDRAM. ST never published how they get there, so all of this is provisional. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0680.sounds;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
