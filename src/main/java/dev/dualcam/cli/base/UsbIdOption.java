package dev.dualcam.cli.base;

import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.finder.CameraFinder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The {@code --usb-id} option, which adds to the ids in the user's settings. */
public final class UsbIdOption {
    @Option(
            names = "--usb-id",
            paramLabel = "VENDOR:PRODUCT",
            description = "Also take a device with this id for an STV0681 or CPiA camera.")
    private List<UsbId> ids = new ArrayList<>();

    public CameraFinder finder(UserSettings settings) {
        return CameraFinder.onSystemBus(
                () -> Stream.concat(ids.stream(), settings.get().camera().extraUsbIds().stream())
                        .toList());
    }
}
