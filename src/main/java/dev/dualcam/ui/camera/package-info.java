/** The Camera screen: what is in the camera, and saving, erasing and recovering it. */
@Internal
@NullMarked
package dev.dualcam.ui.camera;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
