/** Tools for studying a camera: single commands, and a bundle for a bug report. */
@Internal
@NullMarked
package dev.dualcam.service.report;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
