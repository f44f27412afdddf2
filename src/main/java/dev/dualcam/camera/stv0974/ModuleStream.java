package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.bus.FrameReceiver;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.StatusCode;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.media.Frame;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Live video, or one still after another. A setting that the mode forbids is made in a short visit to idle. */
final class ModuleStream implements LiveStream {
    private static final String TORCH = "torch";

    /** Longer than the longest delay before a still, and than three frames at the lowest rate. */
    private static final int SILENCES_TO_GIVE_UP = 15;

    private final ModuleRegisters chip;
    private final ModuleBus bus;
    private final ChipMode mode;
    private final OutputChannel channel;
    private final Duration patience;
    private final Lamp lamp;
    private final RegisterValues before;
    private final FrameReceiver receiver;
    private int stillsComing;
    private int silences;
    private long restarts;

    ModuleStream(ModuleRegisters chip, ModuleBus bus, ChipMode mode, Duration patience) throws IOException {
        this.chip = chip;
        this.bus = bus;
        this.mode = mode;
        this.channel = OutputChannel.of(mode);
        this.patience = patience;
        this.lamp = new Lamp(chip);
        this.before = chip.known();
        this.receiver = bus.openReceiver();
    }

    /** Stops the pictures, takes up these settings and the protocol that they need, and starts again. */
    void restart(RegisterValues wanted) throws IOException {
        channel.check(wanted);
        OutputFormat format = channel.outputFormat(wanted);
        // The clock and the protocol are set in sleep, so a sleeping chip is not woken first.
        if (chip.mode() != ChipMode.SLEEP) {
            chip.enter(ChipMode.IDLE);
        }
        chip.change(chip.known(), wanted.with(SystemRegisters.OUTPUT, bus.protocolFor(format)));
        chip.enter(ChipMode.IDLE);
        receiver.expect(format, channel.frameSize(wanted), channel.framesPerSecond(wanted));
        stillsComing = 0;
        if (!mode.endsByItself()) {
            chip.enter(mode);
        }
    }

    @Override
    public @Nullable Frame next() throws IOException {
        if (mode.endsByItself() && stillsComing == 0) {
            requestStill();
        }
        Picture picture = receiver.next(patience);
        if (picture == null) {
            explainSilence();
        } else {
            silences = 0;
            stillsComing = Math.max(0, stillsComing - 1);
        }
        return picture;
    }

    @Override
    public long faults() {
        return receiver.lostFrames() + restarts;
    }

    @Override
    public List<Control> controls() {
        Stream<Control> torch = Stream.of(Control.toggle(TORCH, "Torch", CaptureRegisters.isTorchLit(chip.known())))
                .filter(control -> bus.hasLamp() && mode != ChipMode.FLASH);
        return Stream.concat(Knobs.of(mode, chip.known()).stream().map(Knob::control), torch)
                .toList();
    }

    @Override
    public void set(String controlId, int value) throws IOException {
        Control control = controls().stream()
                .filter(candidate -> candidate.id().equals(controlId))
                .findFirst()
                .orElseThrow(() -> new CameraException("The STV0974 has no control called " + controlId + "."));
        if (value < control.min() || value > control.max()) {
            throw new CameraException(control.label() + " runs from " + control.min() + " to " + control.max() + ".");
        }
        if (controlId.equals(TORCH)) {
            setTorch(value != 0);
            return;
        }
        RegisterValues present = chip.known();
        RegisterValues wanted = Knobs.of(mode, present)
                .get(controls().indexOf(control))
                .turned()
                .apply(value);
        if (mode.endsByItself() || channel.outputFormat(wanted) != channel.outputFormat(present)) {
            restart(wanted);
        } else {
            channel.check(wanted);
            // The scaler must be ready before the size hands over to it, or a frame of its old size slips out.
            chip.change(present, wanted.with(channel.size(), present.get(channel.size())));
            chip.change(chip.known(), wanted);
        }
    }

    @Override
    public void close() {
        try (receiver) {
            chip.enter(ChipMode.IDLE);
            chip.change(chip.known(), before);
        } catch (IOException unreachable) {
            LoggerFactory.getLogger(ModuleStream.class).debug("Could not put the registers back", unreachable);
        }
    }

    private void setTorch(boolean lit) throws IOException {
        if (lit) {
            chip.enter(ChipMode.IDLE);
            lamp.lightTorch();
            restart(chip.known());
        } else {
            lamp.extinguishTorch();
        }
    }

    private void requestStill() throws IOException {
        if (mode == ChipMode.FLASH) {
            lamp.flash();
        } else {
            chip.enter(mode);
        }
        stillsComing = mode == ChipMode.FLASH ? 1 : chip.known().get(CaptureRegisters.STILL_FRAMES);
    }

    /** Asks the chip why nothing came, and starts it again if table 35 says that this helps. */
    private void explainSilence() throws IOException {
        int status = chip.get(SystemRegisters.STATUS);
        boolean troubled = status != StatusCode.NO_ERROR.code() && status != StatusCode.JPEG_TOO_BIG.code();
        boolean stopped = troubled || chip.mode() == ChipMode.IDLE;
        // A flash gun is never fired a second time unasked.
        boolean hopeless = status == StatusCode.WRONG_SENSOR.code() || (stopped && mode == ChipMode.FLASH);
        if (++silences == SILENCES_TO_GIVE_UP || hopeless) {
            throw new CameraException(
                    troubled
                            ? StatusCode.explain(status)
                            : "No whole " + channel.outputFormat(chip.known())
                                    + " frames come from the STV0974. Check the"
                                    + " wiring of its video bus, and whatever captures it.");
        }
        if (stopped) {
            restarts++;
            restart(chip.known());
        }
    }
}
