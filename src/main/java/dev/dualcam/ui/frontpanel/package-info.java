/** The demo camera's buttons and display, as a tab of the Workshop. */
@Internal
@NullMarked
package dev.dualcam.ui.frontpanel;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
