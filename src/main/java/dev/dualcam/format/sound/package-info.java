/** Sound files: reads those that people have, writes WAV, and keeps a bank in one portable file. */
@Internal
@NullMarked
package dev.dualcam.format.sound;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
