package dev.dualcam.cli;

import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import dev.dualcam.link.usb.UsbBus;
import java.util.List;

/** Loading libusb takes a tenth of a second, which a download over USB spends while its call is still being parsed. */
final class HeadStart {
    private HeadStart() {}

    static void giveTo(List<String> call) {
        boolean usbDownload = call.indexOf("download") == 0
                && call.stream()
                        .noneMatch(
                                word -> word.startsWith("serial:") || word.contains("demo") || word.equals("--help"));
        if (usbDownload) {
            Threads.start("head start", HeadStart::loadLibusb);
        }
    }

    private static void loadLibusb() {
        try {
            UsbBus.system().devices();
        } catch (LinkException failure) {
            // The command meets the same failure, and explains it.
        }
    }
}
