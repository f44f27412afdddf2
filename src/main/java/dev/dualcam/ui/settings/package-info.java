/** The Settings screen, and the About box. */
@Internal
@NullMarked
package dev.dualcam.ui.settings;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
