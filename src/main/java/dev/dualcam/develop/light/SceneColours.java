package dev.dualcam.develop.light;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.Survey;
import java.util.List;

/**
 * What one picture says about its light. The colours of its surfaces and of its edges are counted, and every possible
 * light is scored by how natural they would be under it. That is a convolution, as in Barron's Convolutional Color
 * Constancy (2015). It can be measured again without allocating. Not thread-safe.
 *
 * <p>Bright surfaces count for more, since only a pale one can be bright. An edge's colour is the difference of its two
 * sides, which for a glint is the light's own. Counts are square-rooted, so that a colour counts little more for
 * covering much of the picture.
 */
public final class SceneColours {
    /**
     * How much a colour speaks for a light, by its step from that light. The heights were fitted to photographs through
     * simulated sensors, and doubled because those photographs' own white is uncertain; see docs/developing.md.
     */
    private static final List<Lobe> NATURAL_COLOURS = List.of(
            // Greys, and the milder colours.
            Lobe.ofHeight(3.5, new Chroma(0, 0), 0.05, 0.05),
            Lobe.ofHeight(1.35, new Chroma(0, 0), 0.45, 0.45),
            // Skin, wood and earth are common.
            Lobe.ofHeight(0.8, new Chroma(0.25, 0.03), 0.13, 0.1).reversed(),
            // Blue and magenta are rare.
            Lobe.ofHeight(-1.3, new Chroma(-0.2, 0), 0.12, 0.12).reversed(),
            Lobe.ofHeight(-1.35, new Chroma(0, -0.22), 0.12, 0.12).reversed());

    /** Below this many codes, rounding and the black level decide the colour. */
    private static final float DARKEST_SIGNAL = 1.5f;

    private static final float EDGE_DEVIATIONS = 3;
    /** The area of a bell in cells of the map, for each unit of its variance in warmth; in greenness it has twice that. */
    private static final double NOISE_AREA = 8 * Math.PI * Math.sqrt(2) / (ChromaMap.STEP * ChromaMap.STEP);

    /** Edges weaker than this in all, next to the picture's brightness, may be noise and count for less. */
    private static final double FAINTEST_EDGES = 0.03;

    /** The {@link #variety} of one colour with a little noise or trim, and how much more makes a picture trustworthy. */
    private static final double ONE_COLOUR = 4.8;

    private static final double ENOUGH_MORE = 1.2;
    /** Grass and fur vary in colour as they do in brightness, so texture has to come with this much more variety. */
    private static final double VARIETY_OF_TEXTURE = 4;

    private static final float TEXTURE_CONTRAST = 1.15f;

    /** The square roots of each colour's share of the surfaces. */
    final ChromaMap surfaces = new ChromaMap();
    /** For each light, the logarithm of how likely the picture is under it. */
    final ChromaMap scores = new ChromaMap();

    private final ChromaMap colours = new ChromaMap();
    private final float[] scratch = new float[ChromaMap.SIDE];
    private final Survey survey;
    private final NoiseModel noise;
    private final float[][] signals;
    private final boolean[] usable;
    private double brightness;
    /** The noise's variance in warmth, summed with the surfaces' weights. */
    private double warmthNoise;

    private int pairs;
    private int texturedPairs;
    private double trust;

    public SceneColours(Survey survey, NoiseModel noise) {
        this.survey = survey;
        this.noise = noise;
        signals = new float[Bayer.CHANNELS][survey.cells()];
        usable = new boolean[survey.cells()];
    }

    /** Looks at what the survey holds. Of the lens, only its change of colour towards the corners is allowed for. */
    public void measure(float blackCode, LensShading lens) {
        surfaces.clear();
        colours.clear();
        brightness = 0;
        warmthNoise = 0;
        pairs = 0;
        texturedPairs = 0;
        for (int cell = 0; cell < survey.cells(); cell++) {
            addSurface(cell, blackCode, lens);
            if (cell % survey.columns() > 0) {
                addEdge(cell, cell - 1);
            }
            if (cell >= survey.columns()) {
                addEdge(cell, cell - survey.columns());
            }
        }
        double scatter = warmthNoise / (surfaces.sum() + Double.MIN_NORMAL);
        takeRoots(surfaces, 0);
        takeRoots(colours, FAINTEST_EDGES * brightness);
        double variety = variety(surfaces, scatter, colours);
        colours.add(surfaces, 1);
        scores.clear();
        for (int lobe = 0; lobe < NATURAL_COLOURS.size(); lobe++) {
            NATURAL_COLOURS.get(lobe).spread(colours, scores, scratch);
        }
        double texture = (double) texturedPairs / Math.max(1, pairs);
        double spare = variety - ONE_COLOUR - VARIETY_OF_TEXTURE * texture;
        trust = Math.max(0, Math.min(1, spare / ENOUGH_MORE));
    }

    /** From 0 for a picture of one material, which could be grey under any light, to 1 for a varied one. */
    double trust() {
        return trust;
    }

    /**
     * The square of a sum of roots is the area that the colours cover, of which noise with a variance of {@code scatter}
     * explains a part. Edges are far more varied than surfaces, even in one material.
     */
    private static double variety(ChromaMap surfaces, double scatter, ChromaMap edges) {
        double area = surfaces.sum() * surfaces.sum() - NOISE_AREA * scatter;
        return Math.sqrt(Math.max(0, area)) + edges.sum() / 4;
    }

    /** Of the mean of a cell's red or blue pixels. */
    private float variance(int cell, int channel) {
        return 4 * noise.variance(survey.mean(cell, channel)) / survey.pixelsPerCell();
    }

    private void addSurface(int cell, float blackCode, LensShading lens) {
        usable[cell] = !survey.clipped(cell);
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            float signal = survey.mean(cell, channel) - blackCode;
            double tinge = (lens.falloff(channel) - lens.greenFalloff()) * survey.radiusSquared(cell);
            usable[cell] &= signal > DARKEST_SIGNAL;
            signals[channel][cell] = tinge == 0 ? signal : signal * (float) Math.exp(tinge);
        }
        if (usable[cell]) {
            float red = signals[Bayer.RED][cell];
            float blue = signals[Bayer.BLUE][cell];
            float mean = count(surfaces, red, signals[Bayer.GREEN][cell], blue, 2);
            brightness += mean;
            warmthNoise += mean
                    * mean
                    / 4
                    * (variance(cell, Bayer.RED) / (red * red) + variance(cell, Bayer.BLUE) / (blue * blue));
        }
    }

    private void addEdge(int one, int other) {
        if (!usable[one] || !usable[other]) {
            return;
        }
        float[] greens = signals[Bayer.GREEN];
        int bright = greens[one] > greens[other] ? one : other;
        int dark = one + other - bright;
        pairs++;
        float green = greens[bright] - greens[dark];
        // Green has twice the pixels, so a difference of two has the variance of one red.
        if (green * green < EDGE_DEVIATIONS * EDGE_DEVIATIONS * variance(bright, Bayer.GREEN)) {
            return;
        }
        texturedPairs += greens[bright] > TEXTURE_CONTRAST * greens[dark] ? 1 : 0;
        float red = signals[Bayer.RED][bright] - signals[Bayer.RED][dark];
        float blue = signals[Bayer.BLUE][bright] - signals[Bayer.BLUE][dark];
        if (red > DARKEST_SIGNAL && green > DARKEST_SIGNAL && blue > DARKEST_SIGNAL) {
            count(colours, red, green, blue, 1);
        }
    }

    /** Weighs a colour by a power of its geometric mean, which it returns. A sensor's gains scale all such means alike. */
    private static float count(ChromaMap map, float red, float green, float blue, int power) {
        double logRed = Math.log(red / green);
        double logBlue = Math.log(blue / green);
        float mean = green * (float) Math.exp((logRed + logBlue) / 3);
        map.add((logRed - logBlue) / 2, -(logRed + logBlue) / 2, power == 2 ? mean * mean : mean);
        return mean;
    }

    private static void takeRoots(ChromaMap counts, double leastTotal) {
        counts.divide(Math.max(leastTotal, counts.sum()));
        counts.replace(Math::sqrt);
    }
}
