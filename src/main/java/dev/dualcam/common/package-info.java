/** What every layer needs: progress, refusals of bad input, and careful reading and writing of files. */
@Internal
@NullMarked
package dev.dualcam.common;

import org.jspecify.annotations.NullMarked;
