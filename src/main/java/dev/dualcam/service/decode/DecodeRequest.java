package dev.dualcam.service.decode;

import dev.dualcam.develop.DevelopSettings;
import java.nio.file.Path;

/**
 * What to decode, and into what.
 *
 * @param framesPerSecond of a video; a capture holds no times
 * @param settings for raw frames; pictures that a chip has coloured are left as they are
 */
public record DecodeRequest(
        Path capture,
        BusFormat kind,
        Path folder,
        DecodeFormat format,
        double framesPerSecond,
        DevelopSettings settings) {}
