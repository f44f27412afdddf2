/** Guides the one step that a camera needs on Windows: binding a USB driver to it. */
@Internal
@NullMarked
package dev.dualcam.ui.driver;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
