package dev.dualcam.develop.demosaic;

import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.plane.Rgb;
import dev.dualcam.develop.plane.Smoother;

/**
 * Fills in red or blue, guided by the finished green: first diagonally, at the pixels of the opposite colour, then at
 * the green ones. Each neighbour offers its own value plus the change in green times a locally fitted slope.
 */
final class RedBlueInterpolation {
    private static final int SLOPE_RADIUS = 2;
    private static final float SLOPE_PRIOR = 20;
    /** Where green is too plain to fit a slope, it is taken for 1, less this much on busy colour. */
    private static final float COLOURFUL_DISCOUNT = 0.5f;
    /** The negative lobe of a cubic. */
    private static final float LOBE = 1f / 16;

    private static final int REACH = 4;

    private final int width;
    private final int height;
    private final int firstX;
    private final int firstY;
    private final GreenInterpolation guide;
    private final float[] green;
    private final float[] colour;
    private final Plane slopes;

    private RedBlueInterpolation(Plane target, GreenInterpolation guide, int firstX, int firstY) {
        width = target.width();
        height = target.height();
        this.firstX = firstX;
        this.firstY = firstY;
        this.guide = guide;
        green = guide.green().values();
        colour = target.values();
        slopes = new Plane((width + 1) / 2, (height + 1) / 2);
    }

    static Rgb apply(Plane mosaic, GreenInterpolation guide) {
        Rgb picture = new Rgb(mosaic.copy(), guide.green(), mosaic.copy());
        new RedBlueInterpolation(picture.red(), guide, 1, 0).run();
        new RedBlueInterpolation(picture.blue(), guide, 0, 1).run();
        return picture;
    }

    private void run() {
        fitSlopes();
        for (int y = REACH + 1 - firstY; y < height - REACH; y += 2) {
            fillOpposites(y);
        }
        for (int y = REACH; y < height - REACH; y++) {
            fillGreens(y);
        }
    }

    /** One slope for each 2 x 2 cell, from the Laplacians at the pixels where this colour is known. */
    private void fitSlopes() {
        float[] cross = slopes.values();
        float[] energy = new float[cross.length];
        for (int y = 2 + firstY; y < height - 2; y += 2) {
            int cell = y / 2 * slopes.width();
            for (int at = y * width + firstX, end = (y + 1) * width; at < end; at += 2, cell++) {
                float ofGreen = laplacian(green, at);
                float likelySlope = 1 - COLOURFUL_DISCOUNT * guide.colourfulness()[at];
                cross[cell] = ofGreen * laplacian(colour, at) + SLOPE_PRIOR * likelySlope;
                energy[cell] = ofGreen * ofGreen;
            }
        }
        Smoother smoother = new Smoother(slopes);
        smoother.box(cross, SLOPE_RADIUS);
        smoother.box(energy, SLOPE_RADIUS);
        for (int cell = 0; cell < cross.length; cell++) {
            cross[cell] = LineDifferences.limitSlope(cross[cell] / (energy[cell] + SLOPE_PRIOR));
        }
    }

    private float laplacian(float[] plane, int at) {
        return plane[at] - 0.25f * (plane[at - 2] + plane[at + 2] + plane[at - 2 * width] + plane[at + 2 * width]);
    }

    private void fillOpposites(int y) {
        int cell = y / 2 * slopes.width();
        for (int at = y * width + 1 - firstX, end = (y + 1) * width; at < end; at += 2, cell++) {
            float slope = slopes.values()[cell];
            float falling = Math.abs(residual(at - width - 1, 1) - residual(at + width + 1, 1));
            float rising = Math.abs(residual(at + width - 1, 1) - residual(at - width + 1, 1));
            float topLeft = cornerWeight(at, -width - 1, falling);
            float topRight = cornerWeight(at, -width + 1, rising);
            float bottomLeft = cornerWeight(at, width - 1, rising);
            float bottomRight = cornerWeight(at, width + 1, falling);
            float sum = topLeft * cornerOffer(at, -1, -width, slope)
                    + topRight * cornerOffer(at, 1, -width, slope)
                    + bottomLeft * cornerOffer(at, -1, width, slope)
                    + bottomRight * cornerOffer(at, 1, width, slope);
            colour[at] = slope * green[at] + sum / (topLeft + topRight + bottomLeft + bottomRight);
        }
    }

    private float cornerWeight(int at, int step, float changeAcrossPixel) {
        float changeBeyond = Math.abs(residual(at + step, 1) - residual(at + 3 * step, 1));
        return 1 / (2 + Math.abs(green[at + step] - green[at]) + changeAcrossPixel + changeBeyond);
    }

    private float cornerOffer(int at, int across, int down, float slope) {
        float beyond = residual(at + 3 * across + down, slope) + residual(at + across + 3 * down, slope);
        return (1 + 4 * LOBE) * residual(at + across + down, slope) - 2 * LOBE * beyond;
    }

    private void fillGreens(int y) {
        float[] acrossWeight = guide.acrossWeight();
        float[] downWeight = guide.downWeight();
        int cell = y / 2 * slopes.width();
        for (int at = y * width + (y & 1), end = (y + 1) * width; at < end; at += 2, cell++) {
            float slope = slopes.values()[cell];
            float left = acrossWeight[at - 1];
            float right = acrossWeight[at + 1];
            float above = downWeight[at - width];
            float below = downWeight[at + width];
            float sum = left * offer(at, -1, slope)
                    + right * offer(at, 1, slope)
                    + above * offer(at, -width, slope)
                    + below * offer(at, width, slope);
            colour[at] = slope * green[at] + sum / (left + right + above + below);
        }
    }

    private float offer(int at, int step, float slope) {
        return (1 + 2 * LOBE) * residual(at + step, slope) - 2 * LOBE * residual(at + 3 * step, slope);
    }

    private float residual(int at, float slope) {
        return colour[at] - slope * green[at];
    }
}
