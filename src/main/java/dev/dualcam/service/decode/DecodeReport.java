package dev.dualcam.service.decode;

import java.nio.file.Path;
import java.util.List;

/**
 * What a capture held.
 *
 * @param sizes each size of frame, such as "640x480", in the order first seen
 * @param files the first picture and the last, or every file of a video
 */
public record DecodeReport(long frames, long lostFrames, long mendedCodes, List<String> sizes, List<Path> files) {}
