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

    /** A step between cells is an edge if it is this many deviations of the noise. */
    private static final float EDGE_DEVIATIONS = 3;
    /** Edges weaker than this in all, next to the picture's brightness, may be noise and count for less. */
    private static final double FAINTEST_EDGES = 0.03;

    /** The square roots of each colour's share of the surfaces. */
    final ChromaMap surfaces = new ChromaMap();
    /** For each light, the logarithm of how likely the picture is under it. */
    final ChromaMap scores = new ChromaMap();

    private final ChromaMap colours = new ChromaMap();
    private final float[] scratch = new float[ChromaMap.SIDE];
    private final Survey survey;
    private final NoiseModel noise;
    private final Variety variety;
    private final float[][] signals;
    private final boolean[] usable;
    private double trust;

    public SceneColours(Survey survey, NoiseModel noise) {
        this.survey = survey;
        this.noise = noise;
        variety = new Variety(survey, noise);
        signals = new float[Bayer.CHANNELS][survey.cells()];
        usable = new boolean[survey.cells()];
    }

    /** Looks at what the survey holds. Of the lens, only its change of colour towards the corners is allowed for. */
    public void measure(float blackCode, LensShading lens) {
        surfaces.clear();
        colours.clear();
        double brightness = 0;
        for (int cell = 0; cell < survey.cells(); cell++) {
            brightness += addSurface(cell, blackCode, lens);
            if (cell % survey.columns() > 0) {
                addEdge(cell, cell - 1);
            }
            if (cell >= survey.columns()) {
                addEdge(cell, cell - survey.columns());
            }
        }
        surfaces.takeRoots(0);
        colours.takeRoots(FAINTEST_EDGES * brightness);
        trust = variety.trust(blackCode, colours.sum());
        colours.add(surfaces, 1);
        scores.clear();
        for (int lobe = 0; lobe < NATURAL_COLOURS.size(); lobe++) {
            NATURAL_COLOURS.get(lobe).spread(colours, scores, scratch);
        }
    }

    /** As {@link Variety} judges it. */
    double trust() {
        return trust;
    }

    static boolean isMeasurable(float red, float green, float blue) {
        return red > DARKEST_SIGNAL && green > DARKEST_SIGNAL && blue > DARKEST_SIGNAL;
    }

    /** Returns the cell's brightness, or 0 if it is too dark or burnt out. */
    private float addSurface(int cell, float blackCode, LensShading lens) {
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            float signal = survey.mean(cell, channel) - blackCode;
            double tinge = (lens.falloff(channel) - lens.greenFalloff()) * survey.radiusSquared(cell);
            signals[channel][cell] = tinge == 0 ? signal : signal * (float) Math.exp(tinge);
        }
        float red = signals[Bayer.RED][cell];
        float green = signals[Bayer.GREEN][cell];
        float blue = signals[Bayer.BLUE][cell];
        usable[cell] = !survey.clipped(cell) && isMeasurable(red, green, blue);
        return usable[cell] ? surfaces.count(red, green, blue, 2) : 0;
    }

    private void addEdge(int one, int other) {
        float[] greens = signals[Bayer.GREEN];
        int bright = greens[one] > greens[other] ? one : other;
        int dark = one + other - bright;
        float red = signals[Bayer.RED][bright] - signals[Bayer.RED][dark];
        float green = greens[bright] - greens[dark];
        float blue = signals[Bayer.BLUE][bright] - signals[Bayer.BLUE][dark];
        // Each of the two means rests on half a cell's pixels.
        float variance = 4 * noise.variance(survey.mean(bright, Bayer.GREEN)) / survey.pixelsPerCell();
        boolean distinct = green * green > EDGE_DEVIATIONS * EDGE_DEVIATIONS * variance;
        if (usable[one] && usable[other] && distinct && isMeasurable(red, green, blue)) {
            colours.count(red, green, blue, 1);
        }
    }
}
