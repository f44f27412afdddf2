/** The frame round the screens: the sidebar, the job bar, notices and dialogs. */
@Internal
@NullMarked
package dev.dualcam.ui.shell;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
