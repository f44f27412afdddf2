/** The buttons and displays of simulated cameras, behind one interface. */
@Internal
@NullMarked
package dev.dualcam.service.panel;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
