/** The computer's loudspeaker and microphone. */
@Internal
@NullMarked
package dev.dualcam.service.audio;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
