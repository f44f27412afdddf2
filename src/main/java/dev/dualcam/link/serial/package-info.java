/** RS-232, through jSerialComm. */
@Internal
@NullMarked
package dev.dualcam.link.serial;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
