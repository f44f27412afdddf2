/** {@code dualcam sounds}: custom sounds and memos, with no window. */
@Internal
@NullMarked
package dev.dualcam.cli.sounds;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
