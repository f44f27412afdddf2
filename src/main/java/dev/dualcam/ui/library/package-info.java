/** The Library screen: rolls, their grid, the large viewer, and the ways to get pictures out. */
@Internal
@NullMarked
package dev.dualcam.ui.library;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
