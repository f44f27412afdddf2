package dev.dualcam.develop;

import dev.dualcam.develop.sensor.LiveDefects;
import dev.dualcam.develop.sensor.LiveStripes;
import dev.dualcam.develop.sensor.NoiseEstimator;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.SensorHistory;
import dev.dualcam.develop.sensor.Survey;
import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Develops live video: quickly, with colour and exposure damped so that the picture does not pump, and with no
 * allocation until the frame size or the settings change. It averages each frame with those before it where nothing has
 * moved, so it serves one video. It does not sharpen. One thread at a time may develop.
 */
public final class LiveDeveloper {
    /** The share of the way to each frame's own grade that is taken: most of a change within a second of video. */
    private static final float DAMPING = 0.12f;

    private static final int FRAMES_PER_SURVEY = 8;

    private volatile DevelopSettings settings = DevelopSettings.DEFAULT;
    private volatile SensorEvidence evidence = new SensorEvidence();
    private volatile boolean locked;
    private volatile Optional<WhiteBalance> lockedBalance = Optional.empty();
    private @Nullable Feed feed;
    private Picture own = Picture.black(1, 1);

    /** May be called from any thread, and takes effect at once. Of the geometry, only the mirror applies. */
    public void setSettings(DevelopSettings newSettings) {
        settings = newSettings;
    }

    /** Gives the sensor's profile, and what a roll has revealed of it. May be called from any thread. */
    public void setEvidence(SensorEvidence newEvidence) {
        evidence = newEvidence;
    }

    /** While locked, colour and exposure stay as they are whatever the scene does. May be called from any thread. */
    public void setLocked(boolean nowLocked) {
        locked = nowLocked;
    }

    /** The colour that the last frame was locked to, if it was. May be called from any thread. */
    public Optional<WhiteBalance> lockedBalance() {
        return lockedBalance;
    }

    /** Develops into a picture of this developer's own, which the next call overwrites. */
    public Picture develop(RawFrame frame) {
        own = develop(frame, own);
        return own;
    }

    /** Develops into {@code reusable} and returns it, or a new picture if its size is wrong. */
    public Picture develop(RawFrame frame, Picture reusable) {
        DevelopSettings wanted = settings;
        if (feed == null || !feed.suits(frame) || !feed.evidence.equals(evidence)) {
            feed = new Feed(frame, wanted, evidence);
        } else if (!Objects.equals(feed.applied, wanted)) {
            feed.apply(frame, wanted);
        }
        boolean held = locked && feed.graded;
        if (held != lockedBalance.isPresent()) {
            lockedBalance =
                    held ? Optional.of(WhiteBalance.custom(feed.shown.redGain, feed.shown.blueGain)) : Optional.empty();
        }
        return feed.develop(frame, held, reusable);
    }

    /** The buffers and the running grade for frames of one kind. */
    private static final class Feed {
        private final int width;
        private final int height;
        private final boolean monochrome;
        private final SensorEvidence evidence;
        private final SensorHistory sensor;
        private final LiveDefects defects;
        private final LiveStripes stripes;
        private final Survey survey;
        private final NoiseModel noise;
        private final Grader grader;
        private final FastPipeline pipeline;
        private final Grade target = new Grade();
        private final Grade shown = new Grade();
        private DevelopSettings applied;
        private Region kept;
        private boolean graded;
        private float share;
        private int frames;

        Feed(RawFrame frame, DevelopSettings settings, SensorEvidence evidence) {
            this.evidence = evidence;
            sensor = evidence.history(frame);
            width = frame.width();
            height = frame.height();
            monochrome = frame.monochrome();
            defects = new LiveDefects(frame, sensor.known());
            survey = new Survey(width, height);
            noise = NoiseEstimator.estimate(frame, Exposure.UNKNOWN);
            grader = new Grader(survey, noise, monochrome, evidence);
            stripes = new LiveStripes(frame, sensor);
            pipeline = new FastPipeline(frame, noise);
            apply(frame, settings);
        }

        boolean suits(RawFrame frame) {
            return frame.width() == width && frame.height() == height && frame.monochrome() == monochrome;
        }

        private void apply(RawFrame frame, DevelopSettings settings) {
            applied = settings;
            kept = Region.kept(frame, settings.look());
            target.shading = sensor.shading().withStrength(Style.of(settings).antiVignetting());
            pipeline.setSettings(settings);
            share = 1;
        }

        Picture develop(RawFrame frame, boolean held, Picture reusable) {
            boolean fits = reusable.width() == kept.width() && reusable.height() == kept.height();
            Picture picture = fits ? reusable : Picture.black(kept.width(), kept.height());
            boolean plain = applied.look() == Look.NONE;
            RawFrame repaired = plain ? frame : defects.repair(frame);
            if (!plain && !held) {
                regrade(repaired);
            }
            shown.shading = target.shading;
            pipeline.develop(repaired, stripes.follow(repaired), shown, picture);
            if (applied.geometry().mirrored()) {
                Pictures.mirrorInPlace(picture);
            }
            return picture;
        }

        private void regrade(RawFrame frame) {
            if (share == 1 || frames++ % FRAMES_PER_SURVEY == 0) {
                survey.measure(frame);
                target.blackCode = sensor.blackCode(survey, noise);
                grader.complete(target, applied);
            }
            shown.approach(target, share);
            share = DAMPING;
            graded = true;
        }
    }
}
