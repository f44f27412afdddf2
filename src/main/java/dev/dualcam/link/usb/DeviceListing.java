package dev.dualcam.link.usb;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Threads;
import dev.dualcam.link.LinkException;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntSupplier;

/** Steadies libusb's list of devices, which on Windows is built afresh each time by asking every device. */
final class DeviceListing {
    private static final int TRIES = 4;
    private static final Duration PAUSE = Duration.ofMillis(100);

    private List<AttachedDevice> previous = List.of();

    /**
     * Calls libusb until it gives a list. Any one device that is odd, or is just coming or going, fails the whole list
     * with that device's error, most often "no device". That says nothing about the camera.
     */
    static void persist(IntSupplier listing) throws LinkException {
        int result = listing.getAsInt();
        try {
            for (int tries = 1; result < 0 && tries < TRIES; tries++) {
                Threads.pause(PAUSE);
                result = listing.getAsInt();
            }
        } catch (CancelledException interrupted) {
            // The last answer stands.
        }
        if (result < 0) {
            throw new LinkException(
                    LinkException.Reason.NO_LIST,
                    "The computer's USB devices cannot be listed (libusb error " + result + "). One faulty device, hub"
                            + " or dock can cause that: unplug the others one at a time, or use a serial cable.");
        }
    }

    /** In the order of their addresses. One that did not give its descriptors this time keeps those it gave before. */
    List<AttachedDevice> steady(List<AttachedDevice> listed) {
        List<AttachedDevice> known = previous;
        previous = listed.stream()
                .map(device -> known.stream()
                        .filter(earlier ->
                                earlier.isSameAs(device) && device.settings().isEmpty())
                        .findFirst()
                        .orElse(device))
                .sorted(Comparator.comparingInt(AttachedDevice::bus).thenComparingInt(AttachedDevice::address))
                .toList();
        return previous;
    }
}
