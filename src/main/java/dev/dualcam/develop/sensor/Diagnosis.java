package dev.dualcam.develop.sensor;

import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.media.RawFrame;

/**
 * One frame, and what is wrong with it.
 *
 * @param repaired a copy of the frame without its bad pixels
 * @param survey of the repaired frame
 */
public record Diagnosis(
        RawFrame repaired, Survey survey, NoiseModel noise, Stripes stripes, float blackCode, LensShading shading) {}
