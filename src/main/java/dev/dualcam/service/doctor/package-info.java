/** Finds out why a camera cannot be opened, and says what to do. */
@Internal
@NullMarked
package dev.dualcam.service.doctor;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
