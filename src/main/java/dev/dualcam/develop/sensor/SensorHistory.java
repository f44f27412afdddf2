package dev.dualcam.develop.sensor;

import dev.dualcam.develop.profile.LensShading;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.RawFrame;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The evidence of every frame of one size from one sensor. Thread-safe; frames are measured outside the lock. */
public final class SensorHistory {
    private static final int REMEMBERED_VIEWS = 16;

    private final KnownFlaws known;
    private final DefectHistory defects;
    private final StripeEvidence stripes;
    private final Vignetting vignetting = new Vignetting();
    private final Deque<Survey> recentViews = new ArrayDeque<>();
    private int views;
    private float darkest = Codes.WHITE;
    private @Nullable Stripes solved;

    public SensorHistory(int width, int height, KnownFlaws known) {
        this.known = known;
        defects = new DefectHistory(width * height);
        stripes = new StripeEvidence(width);
    }

    /** A view that has been seen lately is passed over: from a tripod, stars stay in place as defects do. */
    public void learn(RawFrame frame) {
        Survey view = Survey.of(frame);
        if (!isFresh(view)) {
            return;
        }
        NoiseModel noise = NoiseEstimator.estimate(frame, Exposure.UNKNOWN);
        BitSet suspects = new BitSet();
        BitSet found = new BitSet();
        new DefectFinder(noise).search(frame, suspects, found);
        RawFrame repaired = repair(frame, found);
        Survey survey = Survey.of(repaired);
        StripeEvidence columns = StripeEvidence.of(repaired, noise);
        Vignetting corners = Vignetting.of(survey, blackCode(survey, noise, Codes.WHITE, 0), noise);
        synchronized (this) {
            views++;
            defects.add(suspects);
            stripes.add(columns);
            vignetting.add(corners);
            darkest = Math.min(darkest, BlackLevel.ceiling(survey, noise));
            solved = null;
        }
    }

    /** Combines a frame's own evidence with whatever has been learnt so far. */
    public Diagnosis diagnose(RawFrame frame, Exposure exposure) {
        NoiseModel noise = NoiseEstimator.estimate(frame, exposure);
        BitSet found = new BitSet();
        new DefectFinder(noise).search(frame, new BitSet(), found);
        Lessons lessons = lessons(found);
        RawFrame repaired = repair(frame, found);
        Survey survey = Survey.of(repaired);
        float black = blackCode(survey, noise, lessons.darkest, lessons.views);
        return new Diagnosis(
                repaired,
                survey,
                noise,
                StripeSolver.solve(StripeEvidence.of(repaired, noise), lessons.stripes),
                black,
                shading(survey, black, noise, lessons));
    }

    private float blackCode(Survey survey, NoiseModel noise, float darkestInRoll, int viewsInRoll) {
        return known.blackCode().measured()
                ? known.blackCode().value().floatValue()
                : BlackLevel.estimate(survey, noise, darkestInRoll, viewsInRoll);
    }

    private LensShading shading(Survey survey, float black, NoiseModel noise, Lessons lessons) {
        if (known.shading().measured()) {
            return known.shading().value();
        }
        return LensShading.centred(
                lessons.views > 1
                        ? lessons.falloff
                        : Vignetting.of(survey, black, noise).falloff(typicalFalloff()));
    }

    private double typicalFalloff() {
        return known.shading().value().greenFalloff();
    }

    private record Lessons(int views, Stripes stripes, float darkest, float falloff) {}

    /** One view teaches nothing that its frame does not show by itself. */
    private synchronized Lessons lessons(BitSet found) {
        Stripes measured = known.stripes().map(Stripes::of).orElseGet(() -> Stripes.none(stripes.width()));
        if (views <= 1) {
            return new Lessons(0, measured, Codes.WHITE, 0);
        }
        defects.review(found);
        if (solved == null) {
            solved = StripeSolver.solve(stripes, measured);
        }
        return new Lessons(views, solved, darkest, vignetting.falloff(typicalFalloff()));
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
