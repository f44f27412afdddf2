/** Measures a sensor's flaws from its own pictures: noise, bad pixels, stripes, black level and dark corners. */
@Internal
@NullMarked
package dev.dualcam.develop.sensor;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
