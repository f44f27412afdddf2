package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.common.Threads;
import dev.dualcam.emulator.Waiting;
import dev.dualcam.link.pipe.BytePipe;
import java.io.IOException;
import java.time.Duration;

/** The video bus, as a capture device would deliver it: a frame at a time. */
final class VideoPort implements BytePipe {
    private static final byte[] NOTHING = {};

    private static final double DELAY_FRAMES_PER_SECOND = 30;
    private static final double NANOS_PER_SECOND = 1e9;

    private final Core core;
    private final FrameMaker frames;
    private final Waiting waiting;
    private final Bt656Framer framer = new Bt656Framer();
    private long dueNanos = System.nanoTime();
    private boolean delayed;

    VideoPort(Core core, FrameMaker frames, Waiting waiting) {
        this.core = core;
        this.frames = frames;
        this.waiting = waiting;
        core.setWatched(true);
    }

    @Override
    public byte[] read(Duration timeout) throws IOException {
        RegisterValues values = core.values();
        int protocol = values.get(SystemRegisters.OUTPUT);
        boolean sending = core.isSending() && protocol != SystemRegisters.OUTPUT_MICROPROCESSOR;
        if (waiting == Waiting.REAL_TIME && !awaitFrame(sending, values, timeout)) {
            return NOTHING;
        }
        return sending ? frames.next().map(frame -> onTheBus(frame, protocol)).orElse(NOTHING) : NOTHING;
    }

    @Override
    public boolean isRecording() {
        return false;
    }

    @Override
    public void close() {
        core.setWatched(false);
    }

    private byte[] onTheBus(CodedFrame frame, int protocol) {
        boolean framed = frame.format() != OutputFormat.JPEG && protocol == SystemRegisters.OUTPUT_EMBEDDED_CODES;
        return framed ? framer.frame(frame.bytes(), frame.lines()) : frame.bytes();
    }

    private boolean awaitFrame(boolean sending, RegisterValues values, Duration timeout) throws IOException {
        long now = System.nanoTime();
        if (core.mode() == ChipMode.CAPTURE_IN_PROGRESS && !delayed) {
            long delayNanos = nanos(values.get(CaptureRegisters.STILL_DELAY) / DELAY_FRAMES_PER_SECOND);
            dueNanos = Math.max(dueNanos, now + delayNanos);
            delayed = true;
        }
        if (!sending || dueNanos - now > timeout.toNanos()) {
            Threads.pause(timeout);
            return false;
        }
        Threads.pause(Duration.ofNanos(dueNanos - now));
        frames.skip(Math.max(0, now - dueNanos) / NANOS_PER_SECOND);
        dueNanos = Math.max(dueNanos, now) + nanos(frames.secondsPerFrame());
        delayed = false;
        return true;
    }

    private static long nanos(double seconds) {
        return Math.round(seconds * NANOS_PER_SECOND);
    }
}
