/** The Sounds screen: the editor for a bank of custom sounds, its cost in pictures, and sending it to a camera. */
@Internal
@NullMarked
package dev.dualcam.ui.sounds;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
