/** The Workshop screen, which hosts the tools for makers. */
@Internal
@NullMarked
package dev.dualcam.ui.workshop;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
