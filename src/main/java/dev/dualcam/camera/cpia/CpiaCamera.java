package dev.dualcam.camera.cpia;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.CameraIdentity;
import dev.dualcam.camera.Capability;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.common.Ticker;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.Trace;
import dev.dualcam.link.parport.ParallelPort;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.link.usb.UsbLink;
import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A CPiA webcam or QX3 microscope. It stores nothing: live video is all that it offers. */
public final class CpiaCamera implements Camera, LiveSource {
    public static final UsbId WEBCAM = new UsbId(0x0553, 0x0002);
    public static final UsbId QX3 = new UsbId(0x0813, 0x0001);
    public static final String WEBCAM_NAME = "CPiA webcam";
    public static final String QX3_NAME = "Intel Play QX3 microscope";

    /** A camera that has just been plugged in may not answer at once. */
    private static final Duration WAKING_PATIENCE = Duration.ofSeconds(10);

    private static final Duration WAKING_PAUSE = Duration.ofMillis(250);

    private final CpiaParts chip;
    private final CameraIdentity identity;
    private @Nullable LiveStream stream;

    private CpiaCamera(CpiaLink link, Ticker ticker, Trace trace) throws IOException {
        CommandChannel commands = new CommandChannel(link, trace);
        new Power(commands, ticker).lower();
        FirmwareVersion firmware = FirmwareVersion.read(commands);
        // A QX3 is known by this reply, as it is to Linux, and not by its descriptors.
        int[] ids = commands.ask(Command.READ_IDENTITY);
        boolean isQx3 = QX3.equals(new UsbId(ids[0] | ids[1] << Byte.SIZE, ids[2] | ids[3] << Byte.SIZE));
        CpiaSettings settings = new CpiaSettings(firmware, isQx3, link.hasBandwidthChoice());
        chip = new CpiaParts(link, commands, firmware, settings, new Tuner(commands, firmware, settings), ticker);

        Map<String, String> details = new LinkedHashMap<>();
        details.put("firmware", firmware.version());
        details.put("compressor", firmware.compressor());
        details.putAll(link.details());
        identity = new CameraIdentity(isQx3 ? QX3_NAME : WEBCAM_NAME, "cpia", link.name(), false, details);
    }

    /** Takes over the link, which the caller closes if this throws. */
    public static CpiaCamera onUsb(UsbLink usb, Ticker ticker, Trace trace) throws IOException {
        CpiaLink link = new UsbCpiaLink(usb);
        long startNanos = ticker.nanos();
        while (true) {
            try {
                return new CpiaCamera(link, ticker, trace);
            } catch (LinkException silent) {
                if (silent.reason() != LinkException.Reason.TIMEOUT || ticker.hasPassed(WAKING_PATIENCE, startNanos)) {
                    throw silent;
                }
                ticker.pause(WAKING_PAUSE);
            }
        }
    }

    /** Takes over the port, which the caller closes if this throws. */
    public static CpiaCamera onParallelPort(ParallelPort port, Ticker ticker, Trace trace) throws IOException {
        return new CpiaCamera(new ParallelCpiaLink(port, ticker), ticker, trace);
    }

    @Override
    public CameraIdentity identity() {
        return identity;
    }

    @Override
    public List<Capability> capabilities() {
        return List.of(this);
    }

    @Override
    public List<LiveMode> modes() {
        return Arrays.stream(Size.values()).map(Size::mode).toList();
    }

    @Override
    public boolean hasButton() {
        return true;
    }

    @Override
    public LiveStream start(LiveMode mode) throws IOException {
        Size size = Arrays.stream(Size.values())
                .filter(candidate -> candidate.mode().id().equals(mode.id()))
                .findFirst()
                .orElseThrow(() -> new CameraException("The " + identity.name() + " has no mode " + mode.id() + "."));
        closeStream();
        LiveStream started = CpiaStream.start(chip, size);
        stream = started;
        return started;
    }

    @Override
    public void close() {
        closeStream();
        chip.link().close();
    }

    private void closeStream() {
        if (stream != null) {
            stream.close();
            stream = null;
        }
    }
}
