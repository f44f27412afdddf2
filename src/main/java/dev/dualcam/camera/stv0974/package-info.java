/** The driver of STV0974 camera modules: the mode machine, live pictures, zoom, the lamp and firmware patches. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0974;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
