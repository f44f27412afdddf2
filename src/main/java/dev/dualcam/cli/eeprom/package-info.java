/** {@code dualcam eeprom}: STV0681 EEPROM images, with no window. */
@Internal
@NullMarked
package dev.dualcam.cli.eeprom;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
