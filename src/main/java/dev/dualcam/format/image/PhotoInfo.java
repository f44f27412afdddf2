package dev.dualcam.format.image;

import dev.dualcam.media.Exposure;
import java.time.LocalDateTime;
import java.util.Optional;

/**
 * What a file says about its picture.
 *
 * @param camera the camera's name, or empty
 * @param taken the cameras have no clock, so this is the time of the download unless the user has changed it
 */
public record PhotoInfo(String camera, Optional<LocalDateTime> taken, Exposure exposure) {
    public static final PhotoInfo UNKNOWN = new PhotoInfo("", Optional.empty(), Exposure.UNKNOWN);

    public PhotoInfo(String camera, LocalDateTime taken, Exposure exposure) {
        this(camera, Optional.of(taken), exposure);
    }
}
