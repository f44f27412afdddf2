/** Picture files: JPEG, PNG, TIFF and DNG out; JPEG, PNG and PGM in. */
@Internal
@NullMarked
package dev.dualcam.format.image;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
