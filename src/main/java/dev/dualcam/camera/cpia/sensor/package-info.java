/** The 4-wire output of the VV6404, the sensor in front of a CPiA. */
@Internal
@NullMarked
package dev.dualcam.camera.cpia.sensor;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
