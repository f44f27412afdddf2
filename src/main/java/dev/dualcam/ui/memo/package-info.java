/** Listening to memos in the Library: the player, and the strip under a picture that has one attached. */
@Internal
@NullMarked
package dev.dualcam.ui.memo;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
