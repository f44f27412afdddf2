/** What the memo player and the sound editor share: the picture of a sound, and playing one from the window. */
@Internal
@NullMarked
package dev.dualcam.ui.waveform;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
