/** The small web server behind the stream and the scanner, and the rules for whom it answers. */
@Internal
@NullMarked
package dev.dualcam.service.http;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
