/** What a finished picture, clip or memo says of itself: its date, caption and rating, and its seal. */
@Internal
@NullMarked
package dev.dualcam.format.metadata;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
