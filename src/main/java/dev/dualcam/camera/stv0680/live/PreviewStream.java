package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.stv0680.protocol.ErrorCode;
import dev.dualcam.camera.stv0680.protocol.Grab;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.camera.stv0680.protocol.RefusedException;
import dev.dualcam.common.Progress;
import dev.dualcam.link.LinkException;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Frame;
import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * One still after another through the last slot, which is checked to be free before each. They come in the format
 * that the camera is set to, because the manual says that changing it marks the stored pictures invalid.
 */
final class PreviewStream extends Stv0680Stream {
    private static final Duration PAUSE_AFTER_FAULT = Duration.ofMillis(30);

    private static final int MOST_FAULTS_IN_A_ROW = 12;

    private int faultsInARow;
    private boolean hasShownFrame;

    PreviewStream(Protocol protocol) {
        super(protocol);
    }

    @Override
    public @Nullable Frame next() throws IOException {
        try {
            Entry still = grabInAnyLight();
            if (!still.header().isPicture()) {
                throw new LinkException(
                        LinkException.Reason.NOISE, "The camera's picture made no sense. Try another cable or port.");
            }
            faultsInARow = 0;
            hasShownFrame = true;
            return still.toFrame(protocol.cameraInfo().monochrome());
        } catch (LinkException | RefusedException failure) {
            if (++faultsInARow > MOST_FAULTS_IN_A_ROW) {
                throw failure;
            }
            faults.survive(failure);
            protocol.channel().ticker().pause(PAUSE_AFTER_FAULT.multipliedBy(faultsInARow));
            return null;
        }
    }

    @Override
    public void close() {
        exposure.restore();
    }

    /** Bad light at the start is explained to the user. Later on, a hand over the lens should only darken the view. */
    private Entry grabInAnyLight() throws IOException {
        try {
            return grab();
        } catch (RefusedException refusal) {
            if (hasShownFrame && refusal.error().is(ErrorCode.BAD_EXPOSURE)) {
                try {
                    return exposure.whileHeld(this::grab);
                } catch (RefusedException cannotHold) {
                    // No published driver sets the exposure, so a camera may not know how. The light is the true cause.
                    throw cannotHold.error().is(ErrorCode.BAD_COMMAND) ? refusal : cannotHold;
                }
            }
            throw refusal;
        }
    }

    private Entry grab() throws IOException {
        return protocol.alterations().grabAndUpload(Grab.LAST_SLOT_QUIETLY, Progress.NONE);
    }
}
