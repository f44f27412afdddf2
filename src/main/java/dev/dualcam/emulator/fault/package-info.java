/** Things that go wrong on a link, at chosen or seeded moments, whatever the chip. */
@Internal
@NullMarked
package dev.dualcam.emulator.fault;

import dev.dualcam.common.Internal;
import org.jspecify.annotations.NullMarked;
