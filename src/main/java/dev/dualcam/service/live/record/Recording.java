package dev.dualcam.service.live.record;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/**
 * A finished recording.
 *
 * @param files none if no frame came, and several if it went past 2 GB
 * @param frames those from the camera, not counting repeats that bridge a stall
 * @param dropped those that came while the disk or the encoder was too far behind
 */
public record Recording(List<Path> files, long frames, long dropped, Duration length) {}
