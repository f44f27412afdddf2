/** What a bank of custom sounds costs a camera, sending it there, and saving the edits of a memo. */
@Internal
@NullMarked
package dev.dualcam.service.sounds;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
