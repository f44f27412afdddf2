package dev.dualcam.ui.workshop;

import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Screen;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A tab of the Workshop.
 *
 * @param key of its title in this package's text
 * @param suits whether it is of use with this camera, or with none
 */
public record WorkshopTool(
        String key, Predicate<Optional<CameraSession>> suits, Function<CameraContext, Screen> builder) {}
