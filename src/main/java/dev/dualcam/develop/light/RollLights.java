package dev.dualcam.develop.light;

import dev.dualcam.develop.profile.Fact;
import dev.dualcam.develop.profile.Illuminant;
import java.util.ArrayList;
import java.util.List;

/**
 * What a roll's pictures say together about light. They share a sensor, so their lights lie along one line from its
 * daylight; and they often share a lamp. Pictures with much the same colours count as one, so that twenty of a cat are
 * no surer than one. Thread-safe.
 */
public final class RollLights {
    private static final Chroma NO_STEP = new Chroma(0, 0);

    /** How far a sensor's daylight may be from the one that its profile measured, or assumes. */
    private static final List<Lobe> NEAR_MEASURED = List.of(Lobe.ofShare(1, NO_STEP, 0.04, 0.025));

    private static final List<Lobe> NEAR_ASSUMED = List.of(Lobe.ofShare(1, NO_STEP, 0.08, 0.08));
    /** The daylight of other sensors, from neutral. Most need gains of 1.3 to 2.3 for red and blue. */
    private static final List<Lobe> OTHER_SENSORS = List.of(
            Lobe.ofShare(0.9, new Chroma(-0.1, 0.52), 0.08, 0.16), Lobe.ofShare(0.1, new Chroma(0, 0.3), 0.25, 0.35));

    /** How much one lamp varies from picture to picture. */
    private static final List<Lobe> SAME_LAMP = List.of(Lobe.ofShare(1, NO_STEP, 0.04, 0.04));
    /** A lamp that the roll has not shown is as likely as one that this many of its pictures have. */
    private static final double NEW_LAMP = 3;
    /** The chance that a picture misleads altogether, which keeps one from overruling the rest. */
    private static final double MISLEADING = 1e-4;

    /** The chance that a picture is not of the roll: loose files in one folder may come from several cameras. */
    private static final double STRANGER = 0.02;

    /**
     * What is kept of one picture.
     *
     * @param lights how likely the picture is under each light
     * @param daylights the logarithm of how likely it is for each daylight that the sensor could have
     */
    private record View(ChromaMap surfaces, ChromaMap lights, ChromaMap daylights, double trust) {}

    private final Fact<Illuminant> stated;
    private final ChromaMap measuredLights = new ChromaMap();
    private final List<View> views = new ArrayList<>();
    /** For each view, how many are like it, itself included. */
    private final List<Double> alike = new ArrayList<>();

    /** Each light that the owner has {@code measured} counts as one picture of the roll that leaves no doubt. */
    public RollLights(Fact<Illuminant> daylight, List<Illuminant> measured) {
        stated = daylight;
        measured.forEach(light -> measuredLights.add(ChromaMap.at(Chroma.of(light)), 1));
    }

    /** Adds a measured picture, which must not be measured again. */
    public void learn(SceneColours scene) {
        if (scene.trust() == 0) {
            return;
        }
        ChromaMap lights = new ChromaMap();
        lights.setChances(scene.scores, 1);
        lights.normalise();
        ChromaMap daylights = spread(lights, Lamps.BACK_TO_DAYLIGHT);
        daylights.replace(chance -> Math.log(chance + MISLEADING / (ChromaMap.SIDE * ChromaMap.SIDE)));
        add(new View(scene.surfaces, lights, daylights, scene.trust()));
    }

    private synchronized void add(View view) {
        double count = 1;
        for (int at = 0; at < views.size(); at++) {
            double likeness = likeness(view.surfaces, views.get(at).surfaces);
            alike.set(at, alike.get(at) + likeness);
            count += likeness;
        }
        views.add(view);
        alike.add(count);
    }

    /** The sensor's response to grey in daylight, as the profile and the roll together have it. */
    public Chroma daylight() {
        ChromaMap chances = daylights(votes(new ChromaMap()), false);
        return new Chroma(chances.meanWarmth(), chances.meanGreenness());
    }

    /** One that expects what the rest of the roll suggests for a picture, which may be among those learnt. */
    public LightEstimator estimatorFor(SceneColours scene) {
        List<Vote> votes = votes(scene.surfaces);
        ChromaMap any = spread(daylights(votes, true), Lamps.ALL);
        ChromaMap safe = spread(daylights(votes, false), Lamps.BY_DAY);
        ChromaMap shown = new ChromaMap();
        for (Vote vote : votes) {
            ChromaMap light = new ChromaMap();
            light.add(vote.view.lights, 1);
            light.multiply(any);
            light.normalise();
            shown.add(light, vote.weight / NEW_LAMP);
        }
        shown.add(measuredLights, 1 / NEW_LAMP);
        shown = spread(shown, SAME_LAMP);
        any.add(shown, 1);
        if (!votes.isEmpty()) {
            any.add(spread(daylights(List.of(), true), Lamps.ALL), STRANGER);
        }
        safe.add(shown, 1);
        return new LightEstimator(any, safe);
    }

    private record Vote(View view, double weight) {}

    /** A view adds nothing as far as it repeats the surfaces in question. */
    private synchronized List<Vote> votes(ChromaMap surfaces) {
        List<Vote> votes = new ArrayList<>();
        for (int at = 0; at < views.size(); at++) {
            View view = views.get(at);
            votes.add(new Vote(view, view.trust * (1 - likeness(surfaces, view.surfaces)) / alike.get(at)));
        }
        return votes;
    }

    /** Unless it is {@code open} to them, other sensors are considered only as far as there are votes to judge by. */
    private ChromaMap daylights(List<Vote> votes, boolean open) {
        ChromaMap scores = new ChromaMap();
        double weight = 0;
        for (Vote vote : votes) {
            scores.add(vote.view.daylights, vote.weight);
            weight += vote.weight;
        }
        ChromaMap prior =
                spread(ChromaMap.at(Chroma.of(stated.value())), stated.measured() ? NEAR_MEASURED : NEAR_ASSUMED);
        if (!stated.measured()) {
            prior.add(spread(ChromaMap.at(NO_STEP), OTHER_SENSORS), open ? 1 : Math.min(1, weight * weight));
        }
        ChromaMap chances = new ChromaMap();
        chances.setChances(scores, 1);
        chances.multiply(prior);
        chances.normalise();
        return chances;
    }

    /** The square of the Bhattacharyya coefficient: 1 for the same colours, and 0 for none in common. */
    private static double likeness(ChromaMap surfaces, ChromaMap others) {
        double overlap = Math.min(1, surfaces.dot(others));
        return overlap * overlap;
    }

    private static ChromaMap spread(ChromaMap map, List<Lobe> lobes) {
        ChromaMap sums = new ChromaMap();
        float[] scratch = new float[ChromaMap.SIDE];
        lobes.forEach(lobe -> lobe.spread(map, sums, scratch));
        return sums;
    }
}
