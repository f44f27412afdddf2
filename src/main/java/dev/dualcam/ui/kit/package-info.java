/** What screens are made from, and what they are given. It knows no screen, and not the shell. */
@Internal
@NullMarked
package dev.dualcam.ui.kit;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
