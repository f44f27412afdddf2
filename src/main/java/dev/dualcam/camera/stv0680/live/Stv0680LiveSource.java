package dev.dualcam.camera.stv0680.live;

import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.ErasingVideo;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0680.protocol.Protocol;
import dev.dualcam.media.StillFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The preview on either link and, on USB, video in each format that the sensor has. */
public final class Stv0680LiveSource implements LiveSource, ErasingVideo {
    private static final double USB_BYTES_PER_SECOND = 600_000;
    private static final double SERIAL_BYTES_PER_SECOND = 11_520;

    /** VGA's two frames a second are hardly video. */
    private static final List<StillFormat> BY_USEFULNESS =
            List.of(StillFormat.CIF, StillFormat.QCIF, StillFormat.QVGA, StillFormat.VGA);

    private final Protocol protocol;

    public Stv0680LiveSource(Protocol protocol) {
        this.protocol = protocol;
    }

    @Override
    public List<LiveMode> modes() {
        Set<StillFormat> formats = protocol.cameraInfo().formats();
        StillFormat full = formats.contains(StillFormat.VGA) ? StillFormat.VGA : StillFormat.CIF;
        if (protocol.channel().usb().isEmpty()) {
            double rate = SERIAL_BYTES_PER_SECOND / full.sizeBytes();
            return List.of(mode("preview", "Single shots", full, rate, LiveMode.Kind.SINGLE_SHOTS));
        }
        List<LiveMode> modes = new ArrayList<>();
        modes.add(mode("preview", "Preview", full, USB_BYTES_PER_SECOND / full.sizeBytes(), LiveMode.Kind.PREVIEW));
        if (protocol.cameraInfo().offersVideo()) {
            for (StillFormat format :
                    BY_USEFULNESS.stream().filter(formats::contains).toList()) {
                String id = format.name().toLowerCase(Locale.ROOT);
                modes.add(mode(
                        id, "Webcam " + format, format, format.videoFramesPerSecond(), LiveMode.Kind.ERASING_VIDEO));
            }
        }
        return modes;
    }

    @Override
    public LiveStream start(LiveMode mode) {
        if (mode.kind() == LiveMode.Kind.ERASING_VIDEO) {
            throw new IllegalArgumentException(mode.id() + " erases the camera, so it takes a permit");
        }
        return new PreviewStream(protocol);
    }

    @Override
    public LiveStream startErasing(LiveMode mode, ErasePermit permit) throws IOException {
        return VideoStream.start(protocol, StillFormat.valueOf(mode.id().toUpperCase(Locale.ROOT)), permit);
    }

    private static LiveMode mode(String id, String label, StillFormat format, double rate, LiveMode.Kind kind) {
        return new LiveMode(id, label, format.finalWidth(), format.finalHeight(), rate, kind);
    }
}
