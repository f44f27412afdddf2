package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.protocol.ErrorCode;
import dev.dualcam.camera.stv0680.protocol.Grab;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.common.Progress;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Frame;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** One still after another through the last slot, which is checked to be free before each. */
final class PreviewStream implements LiveStream {
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofMillis(50);

    private final Protocol protocol;
    private final ExposureControls exposure;
    private long faults;

    PreviewStream(Protocol protocol) {
        this.protocol = protocol;
        this.exposure = new ExposureControls(protocol);
    }

    @Override
    public @Nullable Frame next() throws IOException {
        try {
            Entry still = protocol.alterations().grabAndUpload(Grab.LAST_SLOT_QUIETLY, Progress.NONE);
            if (still.header().format().isPresent()) {
                return still.toFrame(protocol.cameraInfo().monochrome());
            }
        } catch (LinkException failure) {
            if (!failure.isTransient()) {
                throw failure;
            }
        } catch (RefusedException refusal) {
            if (!refusal.passes() && !refusal.error().is(ErrorCode.BAD_EXPOSURE)) {
                throw refusal;
            }
        }
        faults++;
        Threads.pause(PAUSE_AFTER_FAULT);
        return null;
    }

    @Override
    public long faults() {
        return faults;
    }

    @Override
    public List<Control> controls() {
        return exposure.list();
    }

    @Override
    public void set(String controlId, int value) throws IOException {
        exposure.set(controlId, value);
    }

    @Override
    public void close() {
        try {
            exposure.restore();
        } catch (IOException gone) {
            LoggerFactory.getLogger(PreviewStream.class).info("Could not restore automatic exposure", gone);
        }
    }
}
