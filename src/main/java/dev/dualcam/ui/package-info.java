/** The window. Each screen has a package below this one, with its view beside its view model. */
@Internal
@NullMarked
package dev.dualcam.ui;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
