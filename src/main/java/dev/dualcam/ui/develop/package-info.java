/** The Library's Develop panel: a still's preview beside the controls that edit it. */
@Internal
@NullMarked
package dev.dualcam.ui.develop;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
