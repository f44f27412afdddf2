package dev.dualcam.service.live.share;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Failures;
import dev.dualcam.format.video.Letterbox;
import dev.dualcam.format.video.StudioColour;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.v4l2.LoopbackDevice;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Feeds a v4l2loopback device. The first frame sets the size. */
final class LinuxWebcam implements Webcam {
    private static final String LABEL = "Dualcam";
    private static final String MODPROBE = "\"sudo modprobe v4l2loopback exclusive_caps=1 card_label=" + LABEL + "\"";

    /** Opens a device by its name, such as "video10". */
    interface Opener {
        LoopbackDevice open(String device) throws LinkException;
    }

    private final LoopbackDevice device;
    private @Nullable Picture fitted;

    LinuxWebcam(LoopbackDevice device) {
        this.device = device;
    }

    static LinuxWebcam find() throws IOException {
        return find(Path.of("/sys/class/video4linux"), name -> LoopbackDevice.open(Path.of("/dev", name)));
    }

    /** Only v4l2loopback's devices are opened, and never a real camera's, which opening could start. */
    static LinuxWebcam find(Path sysfs, Opener opener) throws IOException {
        List<Path> loopbacks = List.of();
        if (Files.isDirectory(sysfs)) {
            try (Stream<Path> devices = Files.list(sysfs)) {
                loopbacks = devices.filter(device -> Files.exists(device.resolve("max_openers")))
                        .sorted(Comparator.comparing((Path device) ->
                                        !attribute(device, "name").contains(LABEL))
                                .thenComparing(Comparator.naturalOrder()))
                        .toList();
            }
        }
        String reason =
                "Linux needs a v4l2loopback device for a webcam. Install the package v4l2loopback-dkms, and run "
                        + MODPROBE + ".";
        for (Path device : loopbacks) {
            // Later versions of the driver say so when another program feeds a device that would take a second one.
            if (attribute(device, "state").equals("capture")) {
                reason = "Another program is feeding /dev/" + device.getFileName() + ". Close that program.";
                continue;
            }
            try {
                return new LinuxWebcam(opener.open(device.getFileName().toString()));
            } catch (LinkException unusable) {
                reason = Failures.describe(unusable);
            }
        }
        throw new BadInputException(reason);
    }

    @Override
    public String name() {
        return device.name();
    }

    @Override
    public void show(Picture picture) throws IOException {
        if (fitted == null) {
            LoopbackDevice.Size size = device.configure(picture.width(), picture.height());
            fitted = Picture.black(size.width(), size.height());
        }
        Letterbox.fit(picture, fitted);
        device.write(toYuyv(fitted.pixels()));
    }

    @Override
    public void close() {
        device.close();
    }

    private static String attribute(Path device, String name) {
        try {
            return Files.readString(device.resolve(name), StandardCharsets.ISO_8859_1)
                    .strip();
        } catch (IOException absent) {
            return "";
        }
    }

    private static byte[] toYuyv(int[] pixels) {
        byte[] out = new byte[pixels.length * LoopbackDevice.BYTES_PER_PIXEL];
        for (int i = 0, at = 0; i < pixels.length; i += 2) {
            int left = pixels[i];
            int right = pixels[i + 1];
            out[at++] = (byte) StudioColour.luma(left);
            out[at++] = (byte) ((StudioColour.blueChroma(left) + StudioColour.blueChroma(right) + 1) / 2);
            out[at++] = (byte) StudioColour.luma(right);
            out[at++] = (byte) ((StudioColour.redChroma(left) + StudioColour.redChroma(right) + 1) / 2);
        }
        return out;
    }
}
