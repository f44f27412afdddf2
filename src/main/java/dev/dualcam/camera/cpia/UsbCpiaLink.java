package dev.dualcam.camera.cpia;

import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.UsbLink;
import dev.dualcam.link.usb.UsbRequest;
import java.io.IOException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

/** Commands as control transfers, and video as an isochronous stream. */
final class UsbCpiaLink implements CpiaLink {
    private static final Duration CONTROL_TIMEOUT = Duration.ofSeconds(1);

    private final UsbLink usb;
    private final VideoInterface video;

    UsbCpiaLink(UsbLink usb) throws IOException {
        this.usb = usb;
        video = VideoInterface.parse(usb.configurationDescriptor());
        usb.claim(video.number());
    }

    @Override
    public String name() {
        return "USB";
    }

    @Override
    public Map<String, String> details() {
        Map<String, String> details = new LinkedHashMap<>();
        details.put("usbId", usb.id().toString());
        details.put("interface", Integer.toString(video.number()));
        details.put(
                "packetSizes",
                video.settings().stream()
                        .map(setting -> Integer.toString(setting.packetBytes()))
                        .collect(Collectors.joining(", ")));
        return details;
    }

    @Override
    public boolean hasBandwidthChoice() {
        return true;
    }

    @Override
    public void write(UsbRequest request, byte[] data) throws LinkException {
        usb.controlOut(request, data, CONTROL_TIMEOUT);
    }

    @Override
    public byte[] read(UsbRequest request, int length) throws LinkException {
        return usb.controlIn(request, length, CONTROL_TIMEOUT);
    }

    @Override
    public Feed startFeed(CommandChannel commands, Size size, int bandwidth) throws IOException {
        return UsbFeed.start(usb, video, commands, size, bandwidth);
    }

    @Override
    public void close() {
        usb.close();
    }
}
