/** Offers a camera to other programs as an eSCL scanner, which needs no driver. */
@Internal
@NullMarked
package dev.dualcam.service.scanner;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
