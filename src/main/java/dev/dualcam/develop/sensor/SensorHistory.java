package dev.dualcam.develop.sensor;

import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The evidence of every frame of one size from one sensor. Thread-safe; frames are measured outside the lock. */
public final class SensorHistory {
    private static final int REMEMBERED_VIEWS = 16;

    /** A frame that was fresh evidence, without its bad pixels. */
    public record View(Survey survey, NoiseModel noise, float blackCode) {}

    private final KnownFlaws known;
    private final DefectHistory defects = new DefectHistory();
    private final StripeEvidence stripes;
    private final Vignetting vignetting = new Vignetting();
    private final Deque<Survey> recentViews = new ArrayDeque<>();
    private int views;
    private float darkest = Codes.WHITE;
    private @Nullable Stripes solved;

    public SensorHistory(int width, KnownFlaws known) {
        this.known = known;
        stripes = new StripeEvidence(width);
    }

    /** A view that has been seen lately is passed over: from a tripod, stars stay in place as defects do. */
    public Optional<View> learn(RawFrame frame) {
        Survey view = Survey.of(frame);
        if (!isFresh(view)) {
            return Optional.empty();
        }
        NoiseModel noise = NoiseEstimator.estimate(frame, Exposure.UNKNOWN);
        BitSet suspects = new BitSet();
        BitSet found = new BitSet();
        new DefectFinder(noise).search(frame, suspects, found);
        RawFrame repaired = repair(frame, found);
        Survey survey = Survey.of(repaired);
        StripeEvidence columns = StripeEvidence.of(repaired, noise);
        float black = blackCode(survey, noise, Codes.WHITE, 0);
        Vignetting corners = Vignetting.of(survey, black, noise);
        synchronized (this) {
            views++;
            defects.add(suspects);
            stripes.add(columns);
            vignetting.add(corners);
            darkest = Math.min(darkest, BlackLevel.ceiling(survey, noise));
            solved = null;
        }
        return Optional.of(new View(survey, noise, black));
    }

    /** Combines a frame's own evidence with whatever has been learnt so far. */
    public Diagnosis diagnose(RawFrame frame, Exposure exposure) {
        NoiseModel noise = NoiseEstimator.estimate(frame, exposure);
        BitSet found = new BitSet();
        new DefectFinder(noise).search(frame, new BitSet(), found);
        Stripes pattern = review(found);
        RawFrame repaired = repair(frame, found);
        Survey survey = Survey.of(repaired);
        float black = blackCode(survey, noise);
        return new Diagnosis(
                repaired,
                survey,
                noise,
                StripeSolver.solve(StripeEvidence.of(repaired, noise), pattern),
                black,
                learntShading().orElseGet(() -> shading(Vignetting.of(survey, black, noise))));
    }

    /** Allocates nothing. */
    public synchronized float blackCode(Survey survey, NoiseModel noise) {
        return hasLessons() ? blackCode(survey, noise, darkest, views) : blackCode(survey, noise, Codes.WHITE, 0);
    }

    /** The lens, for when there is no time to look for it in a frame. */
    public LensShading shading() {
        return learntShading().orElse(known.shading().value());
    }

    public KnownFlaws known() {
        return known;
    }

    private float blackCode(Survey survey, NoiseModel noise, float darkestInRoll, int viewsInRoll) {
        return known.blackCode().measured()
                ? known.blackCode().value().floatValue()
                : BlackLevel.estimate(survey, noise, darkestInRoll, viewsInRoll);
    }

    private synchronized Optional<LensShading> learntShading() {
        if (known.shading().measured()) {
            return Optional.of(known.shading().value());
        }
        return hasLessons() ? Optional.of(shading(vignetting)) : Optional.empty();
    }

    private LensShading shading(Vignetting evidence) {
        return LensShading.centred(evidence.falloff(known.shading().value().greenFalloff()));
    }

    /** Corrects the defects found in one frame, and returns the sensor's pattern of stripes. */
    private synchronized Stripes review(BitSet found) {
        if (hasLessons()) {
            defects.review(found);
        }
        return stripePattern();
    }

    synchronized Stripes stripePattern() {
        Stripes measured = known.stripes().map(Stripes::of).orElseGet(() -> Stripes.none(stripes.width()));
        if (!hasLessons()) {
            return measured;
        }
        if (solved == null) {
            solved = StripeSolver.solve(stripes, measured);
        }
        return solved;
    }

    /** One view teaches nothing that its frame does not show by itself. */
    private synchronized boolean hasLessons() {
        return views > 1;
    }

    private synchronized boolean isFresh(Survey view) {
        if (recentViews.stream().anyMatch(view::resembles)) {
            return false;
        }
        if (recentViews.size() == REMEMBERED_VIEWS) {
            recentViews.removeFirst();
        }
        recentViews.addLast(view);
        return true;
    }

    private RawFrame repair(RawFrame frame, BitSet defects) {
        known.stuckPixels().forEach(defects::set);
        RawFrame repaired = frame.copy();
        for (int at = defects.nextSetBit(0); at >= 0; at = defects.nextSetBit(at + 1)) {
            DefectRepair.repair(repaired, at % frame.width(), at / frame.width());
        }
        return repaired;
    }
}
