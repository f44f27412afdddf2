/** The Workshop's editor for an STV0681's EEPROM. */
@Internal
@NullMarked
package dev.dualcam.ui.eeprom;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
