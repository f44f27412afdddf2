/**
 * The STV0974's register map (datasheet tables 27 to 36) as data. Where the datasheet contradicts itself, a comment
 * says which side was taken.
 */
@Internal
@NullMarked
package dev.dualcam.camera.stv0974.map;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
