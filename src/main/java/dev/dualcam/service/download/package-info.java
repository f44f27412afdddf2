/** Saves what is new in a camera as a roll. Transfer, writing and developing each have a thread, and overlap. */
@Internal
@NullMarked
package dev.dualcam.service.download;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
