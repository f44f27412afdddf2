/** USB, through libusb. */
@Internal
@NullMarked
package dev.dualcam.link.usb;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
