/** Finds the colour of the light, for one picture and over a roll, without knowing the sensor. */
@Internal
@NullMarked
package dev.dualcam.develop.light;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
