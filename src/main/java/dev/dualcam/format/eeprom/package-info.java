/** The 128-byte EEPROM that customises an STV0681 (chapter 5 of its datasheet): settings, image, and their files. */
@Internal
@NullMarked
package dev.dualcam.format.eeprom;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
