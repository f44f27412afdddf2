package dev.dualcam.develop.light;

/**
 * Weighs what a picture says about its light against what was expected, and takes the mean of what remains possible.
 * Allocates nothing after it is built. Not thread-safe.
 */
public final class LightEstimator {
    /** A picture of one material counts this much, and only among the safe lights. */
    private static final double DOUBTED_SHARE = 0.25;

    private final ChromaMap anyLight;
    private final ChromaMap safeLight;
    private final ChromaMap chances = new ChromaMap();
    private double warmth;
    private double greenness;

    /**
     * Each map is the chance of each light before the picture is looked at.
     *
     * @param anyLight any lamp on any sensor, as far as the roll leaves them open
     * @param safeLight only daylight, and the lights that the roll has shown
     */
    LightEstimator(ChromaMap anyLight, ChromaMap safeLight) {
        this.anyLight = anyLight;
        this.safeLight = safeLight;
    }

    public void estimate(SceneColours scene) {
        warmth = 0;
        greenness = 0;
        add(scene, 1, anyLight, scene.trust());
        add(scene, DOUBTED_SHARE, safeLight, 1 - scene.trust());
    }

    /** Of the last estimate, as {@link Chroma} defines it. */
    public double warmth() {
        return warmth;
    }

    public double greenness() {
        return greenness;
    }

    private void add(SceneColours scene, double strength, ChromaMap expected, double share) {
        if (share > 0) {
            chances.setChances(scene.scores, strength);
            chances.multiply(expected);
            warmth += share * chances.meanWarmth();
            greenness += share * chances.meanGreenness();
        }
    }
}
