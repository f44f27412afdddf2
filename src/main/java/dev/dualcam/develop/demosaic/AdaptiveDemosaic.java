package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.plane.Rgb;
import dev.dualcam.develop.plane.Smoother;

/**
 * The demosaic for stills. Published methods either assume that colour changes slowly, which wins on fine detail, or
 * regress one channel on another, which wins on saturated edges. This one makes both estimates, and mixes them at
 * each pixel by how busy the colour is next to the brightness.
 *
 * <p>The first estimate follows the gradient-based threshold-free method of Pekkucuksen and Altunbasak (2010), the
 * second the minimised-Laplacian residual interpolation of Kiku, Monno, Tanaka and Okutomi (2014).
 */
public final class AdaptiveDemosaic {
    /** The margin, on every side of the mosaic, within which the result is not to be used. It must be even. */
    public static final int MARGIN = 12;

    private AdaptiveDemosaic() {}

    /** The constants suit samples from 0 to 255 on a scale that is roughly even to the eye. */
    public static Rgb apply(Plane mosaic) {
        Smoother smoother = new Smoother(mosaic);
        GreenInterpolation green = new GreenInterpolation(mosaic, smoother);
        Rgb picture = RedBlueInterpolation.apply(mosaic, green);
        Refinement.apply(picture, green);
        return picture;
    }
}
