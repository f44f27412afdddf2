package dev.dualcam.develop.light;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.Survey;
import java.util.Arrays;

/**
 * Tells a scene from a picture of one material, such as a lawn, a sky or a wall, which could be grey under some light.
 * It looks at blocks of cells, in which noise and blades of grass average out. Allocates nothing after it is built.
 *
 * <p>The measure is a sum of the roots of the colours' shares, which is 2.5 for one colour and grows with their number.
 */
final class Variety {
    private static final int BLOCK = 4;
    /** The variety of one colour with a little trim, and how much more makes a picture trustworthy. */
    private static final double ONE_COLOUR = 4.3;

    private static final double ENOUGH_MORE = 1.2;
    /** Even a grey scene has edges of many colours. Beyond those of a trim, a third of their variety counts. */
    private static final double FEW_EDGES = 4;

    private static final double MANY_EDGES = 13;
    private static final double EDGE_SHARE = 1.0 / 3;
    /** Grass and fur have such edges too, so a picture that is textured all over needs this much more. */
    private static final double ALL_OVER_TEXTURE = 3.5;
    /** A block is textured if its cells differ from their neighbours by this share, on average. */
    private static final double TEXTURE_CONTRAST = 0.1;
    /** The area of a bell in cells of the map, for each unit of its variance in warmth; in greenness it has twice that. */
    private static final double NOISE_AREA = 8 * Math.PI * Math.sqrt(2) / (ChromaMap.STEP * ChromaMap.STEP);

    private final Survey survey;
    private final NoiseModel noise;
    private final ChromaMap colours = new ChromaMap();
    private final float[] signal = new float[Bayer.CHANNELS];

    Variety(Survey survey, NoiseModel noise) {
        this.survey = survey;
        this.noise = noise;
    }

    /** From 0 for one material to 1 for a varied scene. {@code edgeVariety} is the same measure, of the edges' colours. */
    double trust(float blackCode, double edgeVariety) {
        colours.clear();
        int blocks = 0;
        int textured = 0;
        double scatter = 0;
        for (int top = 0; top + BLOCK <= survey.cells() / survey.columns(); top += BLOCK) {
            for (int left = 0; left + BLOCK <= survey.columns(); left += BLOCK) {
                double contrast = measureBlock(top * survey.columns() + left, blackCode);
                blocks++;
                textured += contrast > TEXTURE_CONTRAST * signal[Bayer.GREEN] ? 1 : 0;
                if (SceneColours.isMeasurable(signal[Bayer.RED], signal[Bayer.GREEN], signal[Bayer.BLUE])) {
                    float mean = colours.count(signal[Bayer.RED], signal[Bayer.GREEN], signal[Bayer.BLUE], 2);
                    scatter += mean * mean * warmthVariance(blackCode);
                }
            }
        }
        scatter /= colours.sum() + Double.MIN_NORMAL;
        colours.takeRoots(0);
        // Its square is the area that the colours cover, of which noise explains a part.
        double ofSurfaces = Math.sqrt(Math.max(0, colours.sum() * colours.sum() - NOISE_AREA * scatter));
        double ofEdges = EDGE_SHARE * Math.max(0, Math.min(MANY_EDGES, edgeVariety) - FEW_EDGES);
        double needed = ONE_COLOUR + ALL_OVER_TEXTURE * Math.pow((double) textured / Math.max(1, blocks), 4);
        return Math.max(0, Math.min(1, (ofSurfaces + ofEdges - needed) / ENOUGH_MORE));
    }

    /** Leaves the block's mean in {@link #signal}, and returns the mean step in green along its rows. */
    private double measureBlock(int firstCell, float blackCode) {
        double steps = 0;
        Arrays.fill(signal, -blackCode);
        for (int at = 0; at < BLOCK * BLOCK; at++) {
            int cell = firstCell + at / BLOCK * survey.columns() + at % BLOCK;
            for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
                signal[channel] += survey.mean(cell, channel) / (BLOCK * BLOCK);
            }
            if (at % BLOCK > 0) {
                steps += Math.abs(survey.mean(cell, Bayer.GREEN) - survey.mean(cell - 1, Bayer.GREEN));
            }
        }
        return steps / (BLOCK * (BLOCK - 1));
    }

    /** Red and blue each have a quarter of the pixels, and warmth is half the difference of their logarithms. */
    private double warmthVariance(float blackCode) {
        float red = signal[Bayer.RED];
        float blue = signal[Bayer.BLUE];
        return (noise.variance(red + blackCode) / (red * red) + noise.variance(blue + blackCode) / (blue * blue))
                / (BLOCK * BLOCK * survey.pixelsPerCell());
    }
}
