/** Single commands to an STV0680, typed as text, with their replies decoded. */
@Internal
@NullMarked
package dev.dualcam.camera.stv0680.console;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
