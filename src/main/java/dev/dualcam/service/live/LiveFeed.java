package dev.dualcam.service.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Control;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.ErasingVideo;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.Developer;
import dev.dualcam.develop.LiveDeveloper;
import dev.dualcam.develop.SensorEvidence;
import dev.dualcam.library.Library;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.CameraTask;
import dev.dualcam.service.roll.RollCameras;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * One run of a live stream, whatever the chip: a task that holds the camera's thread until it is stopped or its job is
 * cancelled, and hands each frame, developed, to its listeners. Its other methods are safe on any thread.
 */
public final class LiveFeed implements CameraTask<LiveStatistics> {
    /** Streams mend what they can in far less. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(20);

    private static final Duration IDLE_PAUSE = Duration.ofMillis(20);
    private static final int WARM_UP_SIDE = 64;
    /** Automatic exposure and colour need a moment after video starts. */
    static final long SETTLING_NANOS = TimeUnit.MILLISECONDS.toNanos(1500);

    private final LiveMode mode;
    private final ErasePermission permission;
    private final List<ControlSetting> settings;
    private final LongSupplier clock;
    private final List<LiveListener> listeners = new CopyOnWriteArrayList<>();
    private final Map<String, Integer> changes = new LinkedHashMap<>();
    private final Queue<CameraTask<?>> errands = new ConcurrentLinkedQueue<>();
    private final LiveDeveloper developer = new LiveDeveloper();
    private final RateMeter meter = new RateMeter();
    private final AtomicLong framesWanted = new AtomicLong(Long.MAX_VALUE);
    private volatile MirrorAndZoom framing = MirrorAndZoom.PLAIN;
    private volatile LiveStatistics statistics = LiveStatistics.NONE;
    private volatile Optional<Library> profiles = Optional.empty();
    private volatile DevelopSettings look = DevelopSettings.DEFAULT;
    private volatile boolean lockWanted;
    private volatile boolean stopped;
    private boolean locked;
    private long firstFrameNanos;
    private List<Control> controls = List.of();
    private long frames;

    public LiveFeed(LiveMode mode, ErasePermission permission) {
        this(mode, permission, List.of());
    }

    /** A feed that applies these settings, in order, before its first frame, and fails if one cannot be. */
    public LiveFeed(LiveMode mode, ErasePermission permission, List<ControlSetting> settings) {
        this(mode, permission, settings, System::nanoTime);
    }

    LiveFeed(LiveMode mode, ErasePermission permission, List<ControlSetting> settings, LongSupplier clock) {
        this.mode = mode;
        this.permission = permission;
        this.settings = List.copyOf(settings);
        this.clock = clock;
    }

    public LiveMode mode() {
        return mode;
    }

    public void addListener(LiveListener listener) {
        listeners.add(listener);
    }

    public void removeListener(LiveListener listener) {
        listeners.remove(listener);
    }

    /** Lets a short task use the camera between two stills. A feed of video cannot pause, and never runs it. */
    public void runBetweenFrames(CameraTask<?> errand) {
        if (!mode.kind().isVideo()) {
            errands.add(errand);
        }
    }

    /** Makes sure that another frame comes, also from a feed that waits to be asked. */
    public void takeAtLeastOne() {
        framesWanted.accumulateAndGet(1, Math::max);
    }

    public void setFraming(MirrorAndZoom framing) {
        this.framing = framing;
    }

    /** The look of the frames, and the white balance of raw ones. */
    public void setDevelopSettings(DevelopSettings develop) {
        look = develop;
        developer.setSettings(develop);
    }

    /** Holds colour and exposure, in the camera and in developing. A feed that has just begun first lets them settle. */
    public void setLocked(boolean wanted) {
        lockWanted = wanted;
    }

    /** The settings that give a still the look of the live picture, and its colour if that is locked. */
    public DevelopSettings stillSettings() {
        return developer.lockedBalance().map(look::withWhiteBalance).orElse(look);
    }

    /** Raw frames are developed with this library's profile of the camera, which is read when the feed starts. */
    public void useProfileFrom(Library library) {
        profiles = Optional.of(library);
    }

    /** Changes a control before the next frame. Of several changes to one control, only the last is sent. */
    public void set(String controlId, int value) {
        synchronized (changes) {
            changes.put(controlId, value);
        }
    }

    /** Takes only this many more frames, and then waits to be asked again. For single shots. */
    public void takeOnly(int count) {
        framesWanted.set(count);
    }

    public LiveStatistics statistics() {
        return statistics;
    }

    /** Ends the task normally, once the frame under way has come. */
    public void stop() {
        stopped = true;
    }

    @Override
    public LiveStatistics run(Camera camera, Progress progress) throws IOException {
        if (mode.kind() != LiveMode.Kind.ERASING_VIDEO) {
            LiveSource source = LiveOffer.sourceOf(camera);
            return stream(() -> source.start(mode), camera, progress);
        }
        ErasingVideo video = camera.require(ErasingVideo.class, "has no such video");
        ErasePermit permit = permission.permit(camera, progress);
        return stream(() -> video.startErasing(mode, permit), camera, progress);
    }

    private interface Start {
        LiveStream run() throws IOException;
    }

    private LiveStatistics stream(Start start, Camera camera, Progress progress) throws IOException {
        if (isOver(progress)) {
            return statistics;
        }
        progress.step("");
        profiles.map(library -> library.profileFor(RollCameras.of(camera.identity())))
                .ifPresent(profile -> developer.setEvidence(new SensorEvidence(profile)));
        warmUp();
        try (LiveStream stream = start.run()) {
            for (ControlSetting setting : settings) {
                setting.applyTo(stream);
            }
            controls = stream.controls();
            listeners.forEach(listener -> listener.controls(controls));
            pump(stream, camera, progress);
        }
        return statistics;
    }

    /** Loading the developer's classes at the first frame would take longer than a camera holds its next ones. */
    private static void warmUp() {
        new LiveDeveloper().develop(RawFrame.mosaic(WARM_UP_SIDE, WARM_UP_SIDE, new byte[WARM_UP_SIDE * WARM_UP_SIDE]));
    }

    private boolean isOver(Progress progress) {
        return stopped || progress.isCancelled();
    }

    private void pump(LiveStream stream, Camera camera, Progress progress) throws IOException {
        long patienceNanos = LONGEST_SILENCE.toNanos() + (long) (3e9 / mode.framesPerSecond());
        long heardNanos = clock.getAsLong();
        while (!isOver(progress)) {
            for (CameraTask<?> errand = errands.poll(); errand != null; errand = errands.poll()) {
                errand.run(camera, Progress.NONE);
                heardNanos = clock.getAsLong();
            }
            applyChanges(stream);
            if (framesWanted.get() <= 0) {
                Threads.pause(IDLE_PAUSE);
                heardNanos = clock.getAsLong();
                continue;
            }
            Frame frame = stream.next();
            long now = clock.getAsLong();
            if (frame != null) {
                heardNanos = now;
                framesWanted.decrementAndGet();
                firstFrameNanos = frames++ == 0 ? now : firstFrameNanos;
                meter.count(now);
            }
            statistics = new LiveStatistics(frames, stream.faults(), meter.framesPerSecond(now));
            if (frame != null) {
                LiveFrame developed = develop(frame, now);
                listeners.forEach(listener -> listener.frame(developed));
            } else if (now - heardNanos > patienceNanos) {
                throw new CameraException(
                        "The camera has stopped sending pictures. Unplug it, plug it in and try again.");
            }
            if (stream.takeButtonPress()) {
                listeners.forEach(LiveListener::buttonPressed);
            }
        }
    }

    private LiveFrame develop(Frame frame, long arrivalNanos) {
        MirrorAndZoom now = framing;
        if (frame instanceof RawFrame raw) {
            Picture picture = developer.develop(raw).copy();
            return new LiveFrame(now.apply(picture), raw.copy(), now, arrivalNanos);
        }
        Picture picture = ((Picture) frame).copy();
        return new LiveFrame(now.apply(Developer.adjust(picture, look)), picture, now, arrivalNanos);
    }

    private void applyChanges(LiveStream stream) throws IOException {
        Map<String, Integer> due;
        synchronized (changes) {
            due = new LinkedHashMap<>(changes);
            changes.clear();
        }
        for (Map.Entry<String, Integer> change : due.entrySet()) {
            send(() -> stream.set(change.getKey(), change.getValue()));
        }
        if (lockWanted != locked && frames > 0 && clock.getAsLong() - firstFrameNanos >= SETTLING_NANOS) {
            locked = !locked;
            developer.setLocked(locked);
            send(() -> stream.holdAutomatics(locked));
        }
        // After a refusal nothing has changed, yet a screen must put its control back.
        List<Control> present = stream.controls();
        if (!due.isEmpty() || !present.equals(controls)) {
            controls = present;
            listeners.forEach(listener -> listener.controls(present));
        }
    }

    private interface Change {
        void send() throws IOException;
    }

    private void send(Change change) throws IOException {
        try {
            change.send();
        } catch (CameraException | LinkException failure) {
            if (failure instanceof LinkException link && !link.isTransient()) {
                throw failure;
            }
            listeners.forEach(listener -> listener.refused(failure));
        }
    }
}
