package dev.dualcam.service.live;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.media.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A live camera that sends what a test's script gives it. */
final class ScriptedCamera implements Camera, LiveSource, LiveStream {
    static final LiveMode MODE = new LiveMode("video", "Video", 8, 2, 25, LiveMode.Kind.VIDEO);

    final List<String> settings = new ArrayList<>();
    boolean closed;

    private final IntFunction<Frame> script;
    private int calls;

    ScriptedCamera(IntFunction<Frame> script) {
        this.script = script;
    }

    @Override
    public CameraIdentity identity() {
        return new CameraIdentity("Scripted camera", "none", "none", false, Map.of());
    }

    @Override
    public List<Capability> capabilities() {
        return List.of(this);
    }

    @Override
    public List<LiveMode> modes() {
        return List.of(MODE);
    }

    @Override
    public LiveStream start(LiveMode mode) {
        return this;
    }

    @Override
    public Frame next() {
        return script.apply(calls++);
    }

    @Override
    public long faults() {
        return 7;
    }

    @Override
    public List<Control> controls() {
        return List.of(
                Control.choice("mains", "Mains", List.of("50 Hz", "60 Hz"), 0),
                Control.range("level", "Level", -5, 5, 0),
                Control.toggle("lamp", "Lamp", false),
                Control.range("gain", "Gain", 0, 9, 0).enabledIf(false));
    }

    @Override
    public void set(String controlId, int value) throws CameraException {
        if (controlId.equals("level") && value == 5) {
            throw new CameraException("Not in this light.");
        }
        settings.add(controlId + "=" + value);
    }

    @Override
    public void close() {
        closed = true;
    }
}
