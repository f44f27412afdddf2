/** Copies of library items for use elsewhere, and changes that touch every file of a roll. */
@Internal
@NullMarked
package dev.dualcam.service.export;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
