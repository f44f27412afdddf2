/** The commands that list, save, erase and recover what a camera stores. */
@Internal
@NullMarked
package dev.dualcam.cli.storage;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
