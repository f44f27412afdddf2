package dev.dualcam.camera.cpia;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Live pictures. Between packets it looks after the button and the light, and it restarts a camera that falls silent. */
final class CpiaStream implements LiveStream {
    private static final Logger LOG = LoggerFactory.getLogger(CpiaStream.class);
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(1);
    private static final Duration BUTTON_INTERVAL = Duration.ofMillis(100);
    private static final Duration LIGHT_INTERVAL = Duration.ofSeconds(1);

    /** Six frames at the slowest rate. */
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(2);

    private static final Duration PAUSE_AFTER_FAILURE = Duration.ofMillis(10);
    private static final int MOST_FRUITLESS_RESTARTS = 2;
    private static final Set<CpiaSetting> NEED_RESTART =
            Set.of(CpiaSetting.DECIMATION, CpiaSetting.CHROMA, CpiaSetting.BANDWIDTH);

    /** A step that may fail without ending the stream. */
    private interface Step {
        void run() throws IOException;
    }

    private final CpiaParts chip;
    private final Size size;
    private final Ticker ticker;
    private final SnapshotButton button;
    private final DimLight dimLight;
    /** The automatics that a hold has turned off. */
    private final Set<CpiaSetting> held = EnumSet.noneOf(CpiaSetting.class);

    private Capture capture;
    private boolean halted;
    private long earlierFaults;
    private long framesBegun;
    private long lastFrameNanos;
    private long lastButtonNanos;
    private long lastLightNanos;
    private int fruitlessRestarts;
    private boolean closed;

    private CpiaStream(CpiaParts chip, Size size) throws IOException {
        this.chip = chip;
        this.size = size;
        ticker = chip.ticker();
        button = new SnapshotButton(chip.commands());
        dimLight = new DimLight(chip.commands(), chip.firmware(), chip.settings(), chip.tuner());
        capture = Capture.start(chip, size);
        lastFrameNanos = ticker.nanos();
        lastButtonNanos = lastFrameNanos;
        lastLightNanos = lastFrameNanos;
    }

    static CpiaStream start(CpiaParts chip, Size size) throws IOException {
        try {
            CpiaStream stream = new CpiaStream(chip, size);
            quietly(stream.button::arm);
            return stream;
        } catch (IOException failure) {
            rest(chip);
            throw failure;
        }
    }

    @Override
    public @Nullable Frame next() throws IOException {
        if (halted) {
            revive();
        }
        long startNanos = ticker.nanos();
        // The chores come first, so that they never hold back a picture that is ready.
        survive(this::doChores);
        do {
            try {
                Picture picture = capture.advance();
                if (picture != null) {
                    noteProgress();
                    return picture;
                }
            } catch (LinkException failure) {
                count(failure);
                break;
            }
            noteProgress();
        } while (!ticker.hasPassed(LONGEST_WAIT, startNanos));
        if (ticker.hasPassed(LONGEST_SILENCE, lastFrameNanos)) {
            revive();
        }
        return null;
    }

    @Override
    public long faults() {
        return earlierFaults + capture.receiver().damagedFrames();
    }

    @Override
    public List<Control> controls() {
        return chip.settings().controls(capture.feed().bandwidth());
    }

    @Override
    public void set(String controlId, int value) throws IOException {
        CpiaSettings settings = chip.settings();
        CpiaSetting setting = settings.named(controlId);
        if (value == 0 && settings.isOn(setting)) {
            chip.tuner().adoptAutomaticValues(setting);
        }
        int before = settings.get(setting);
        settings.put(setting, value);
        try {
            if (NEED_RESTART.contains(setting)) {
                restart();
            } else if (settings.isInForce(setting)) {
                chip.tuner().send(setting);
            }
        } catch (IOException failure) {
            settings.put(setting, before);
            throw failure;
        }
    }

    @Override
    public void holdAutomatics(boolean holding) throws IOException {
        for (CpiaSetting automatic : List.of(CpiaSetting.AUTO_EXPOSURE, CpiaSetting.AUTO_BALANCE)) {
            if (holding && chip.settings().isOn(automatic)) {
                set(automatic.id(), 0);
                held.add(automatic);
            } else if (!holding && held.remove(automatic)) {
                set(automatic.id(), 1);
            }
        }
    }

    @Override
    public boolean takeButtonPress() {
        return button.takePress();
    }

    @Override
    public void close() {
        if (!closed) {
            closed = true;
            // The settings outlast the stream, and its hold must not.
            held.forEach(automatic -> chip.settings().put(automatic, 1));
            halt();
            rest(chip);
        }
    }

    private void doChores() throws IOException {
        if (ticker.hasPassed(BUTTON_INTERVAL, lastButtonNanos)) {
            lastButtonNanos = ticker.nanos();
            button.poll();
        }
        if (ticker.hasPassed(LIGHT_INTERVAL, lastLightNanos)) {
            lastLightNanos = ticker.nanos();
            dimLight.check();
            chip.tuner().exposure().resumeAntiFlicker(capture.receiver().coarseExposure());
        }
    }

    private void noteProgress() {
        if (capture.receiver().framesBegun() != framesBegun) {
            framesBegun = capture.receiver().framesBegun();
            lastFrameNanos = ticker.nanos();
            fruitlessRestarts = 0;
        }
    }

    private void revive() throws IOException {
        if (fruitlessRestarts++ >= MOST_FRUITLESS_RESTARTS) {
            throw new CameraException(
                    "The camera sends no video, even after a restart. Unplug it, plug it in and try again.");
        }
        earlierFaults++;
        restart();
    }

    private void restart() throws IOException {
        halt();
        Capture fresh = Capture.start(chip, size);
        earlierFaults += capture.receiver().damagedFrames();
        capture = fresh;
        halted = false;
        framesBegun = 0;
        lastFrameNanos = ticker.nanos();
        survive(button::arm);
    }

    private void halt() {
        if (!halted) {
            halted = true;
            quietly(capture.feed()::stop);
        }
    }

    private void survive(Step step) throws IOException {
        try {
            step.run();
        } catch (LinkException failure) {
            count(failure);
        }
    }

    private void count(LinkException failure) throws IOException {
        if (!failure.isTransient()) {
            throw failure;
        }
        earlierFaults++;
        // A link that fails at once must not make its caller spin.
        ticker.pause(PAUSE_AFTER_FAILURE);
        LOG.debug("Carrying on after a failed transfer", failure);
    }

    private static void rest(CpiaParts chip) {
        quietly(chip.tuner()::putLampsOut);
        quietly(chip.power()::lower);
    }

    private static void quietly(Step step) {
        try {
            step.run();
        } catch (IOException failure) {
            LOG.debug("The camera did not take a command that it can do without", failure);
        }
    }
}
