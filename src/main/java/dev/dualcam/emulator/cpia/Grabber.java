package dev.dualcam.emulator.cpia;

import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.media.Picture;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Captures frames on the sensor's beat. It holds one while another is uploaded, and skips any that find it full. */
final class Grabber {
    private static final int HEADER_BYTES = 64;
    private static final short MAGIC = 0x1968;
    private static final int FORMAT_AT = 16;
    private static final int WINDOW_AT = 24;
    private static final int HALF_COARSE_AT = 39;
    private static final int RATE_AT = 41;

    private final ExposureLoop sensor;
    private final VideoProcessor processor;
    private final RateControl rateControl;
    private final Scene scene;
    private final boolean earlyFirmware;
    private final DifferenceEngine engine = new DifferenceEngine();
    private final byte[] yuyv = new byte[DifferenceEngine.PICTURE_BYTES];
    private Window window = Window.WHOLE;
    private byte @Nullable [] held;
    private boolean streaming;
    private boolean grabWanted;
    private int skip;
    private long nowMillis;
    private double nextFrameMillis;
    private long lastCaptureMillis;
    private long sensorFrames;

    Grabber(
            ExposureLoop sensor,
            VideoProcessor processor,
            RateControl rateControl,
            Scene scene,
            boolean earlyFirmware) {
        this.sensor = sensor;
        this.processor = processor;
        this.rateControl = rateControl;
        this.scene = scene;
        this.earlyFirmware = earlyFirmware;
    }

    /** Like the real camera, this ignores a new format while it streams. */
    void setFormat(Request request) {
        if (!streaming) {
            window = window.withFormat(request);
        }
    }

    void setWindow(Request request) {
        window = window.withEdges(request);
    }

    void setUpStream(Request request) {
        skip = request.p1();
        streaming = true;
    }

    void startStream() {
        streaming = true;
    }

    void grab() {
        grabWanted = held == null;
    }

    void halt() {
        streaming = false;
        grabWanted = false;
        held = null;
    }

    void discard() {
        held = null;
    }

    boolean holdsFrame() {
        return held != null;
    }

    /** Hands over the held frame for upload. */
    byte @Nullable [] take() {
        byte[] frame = held;
        if (frame != null) {
            engine.commit();
            held = null;
        }
        return frame;
    }

    void pass(long millis, double light, int busBytesPerSecond, byte[] status) {
        nowMillis += millis;
        if (nowMillis < nextFrameMillis) {
            return;
        }
        double period = sensor.periodMillis();
        nextFrameMillis += period * (1 + Math.floor((nowMillis - nextFrameMillis) / period));
        double exposed = sensor.expose(light);
        boolean due = streaming && sensorFrames++ % (skip + 1) == 0;
        if (held == null && (due || grabWanted)) {
            grabWanted = false;
            held = capture(exposed, status);
            rateControl.learn(held.length, busBytesPerSecond);
        }
    }

    private byte[] capture(double exposed, byte[] status) {
        Window fitted = window.fitted();
        Picture view = scene.view(nowMillis / 1000.0, fitted.nativeWidth(), fitted.nativeHeight());
        processor.process(view, exposed, fitted, yuyv);
        Coding coding = rateControl.coding();
        byte[] frame = engine.encode(header(fitted, coding, status), yuyv, fitted, coding);
        lastCaptureMillis = nowMillis;
        return frame;
    }

    private byte[] header(Window fitted, Coding coding, byte[] status) {
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).putShort(MAGIC);
        header.position(FORMAT_AT)
                .put(flag(fitted.cif()))
                .put(flag(fitted.is422()))
                .put(flag(fitted.uyvy()));
        header.position(WINDOW_AT)
                .put((byte) fitted.firstColumn())
                .put((byte) fitted.endColumn())
                .put((byte) fitted.firstRow())
                .put((byte) fitted.endRow())
                .put(flag(coding.compressed()))
                .put(flag(coding.decimated()))
                .put((byte) coding.lumaThreshold())
                .put((byte) coding.chromaThreshold())
                .put(status);
        if (earlyFirmware) {
            header.put(HALF_COARSE_AT, (byte) (sensor.lines() / 2));
        }
        long rate = Math.round(1000.0 / Math.max(1, nowMillis - lastCaptureMillis));
        return header.put(RATE_AT, (byte) Math.max(1, Math.min(30, rate))).array();
    }

    private static byte flag(boolean set) {
        return (byte) (set ? 1 : 0);
    }
}
