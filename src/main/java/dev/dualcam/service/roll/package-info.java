/** Makes the developed files of a roll from its originals and edits. */
@Internal
@NullMarked
package dev.dualcam.service.roll;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
