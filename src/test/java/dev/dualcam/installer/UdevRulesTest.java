package dev.dualcam.installer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.camera.cpia.CpiaCamera;
import dev.dualcam.link.usb.UsbId;
import dev.dualcam.service.family.Stv0680Family;
import dev.dualcam.service.finder.Families;
import dev.dualcam.testing.Tools;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules are put to the real udev, among this system's own rules, on devices that umockdev makes up. */
class UdevRulesTest {
    private static final Path RULES = Path.of("installer/linux/72-dualcam.rules");
    private static final Pattern ID = Pattern.compile("idVendor}==\"([0-9a-f]{4})\".*idProduct}==\"([0-9a-f]{4})\"");
    private static final String USB_DEVICE = "/sys/devices/usb1/1-1";
    private static final String WEBCAM_NODE = USB_DEVICE + "/1-1:1.0/video4linux/video0";
    private static final String ACCESS_GRANTED = "run: 'uaccess'";
    private static final String OFFERED_TO_GVFS = "ID_GPHOTO2=1";

    /** A /run of its own takes the rules, and keeps udev's records of the made-up device from the system's. */
    private static final String TRIAL = """
            mount -t tmpfs none /run && mkdir -p /run/udev/rules.d && cp "$1" /run/udev/rules.d &&
            umockdev-run --device "$2" -- udevadm test "$3"
            """;

    @TempDir
    Path folder;

    static Stream<UsbId> drivenIds() {
        return Families.all().stream().flatMap(family -> family.usbModels().keySet().stream());
    }

    static Stream<UsbId> idsThatHoldPictures() {
        return new Stv0680Family().usbModels().keySet().stream();
    }

    @Test
    void namesExactlyTheCamerasThatDualcamDrives() throws Exception {
        List<UsbId> named = new ArrayList<>();
        for (Matcher id = ID.matcher(Files.readString(RULES)); id.find(); ) {
            named.add(UsbId.parse(id.group(1) + ":" + id.group(2)));
        }
        assertThat(named).containsExactlyInAnyOrderElementsOf(drivenIds().toList());
    }

    @ParameterizedTest
    @MethodSource("drivenIds")
    void givesACameraToTheUserAndHidesItFromThePhotoMount(UsbId id) throws Exception {
        assertThat(plugIn(id, USB_DEVICE).out()).contains(ACCESS_GRANTED).doesNotContain(OFFERED_TO_GVFS);
    }

    @ParameterizedTest
    @MethodSource("idsThatHoldPictures")
    void closesTheWebcamNodeThatWouldEraseThePictures(UsbId id) throws Exception {
        Tools.Result udev = plugIn(id, WEBCAM_NODE);
        assertThat(udev.out()).doesNotContain(ACCESS_GRANTED);
        assertThat(udev.err()).contains("MODE 0600");
    }

    @Test
    void leavesOpenTheWebcamNodeOfACameraWithNoMemory() throws Exception {
        Tools.Result udev = plugIn(CpiaCamera.WEBCAM, WEBCAM_NODE);
        assertThat(udev.out()).contains(ACCESS_GRANTED);
        assertThat(udev.err()).doesNotContain("MODE 0600");
    }

    @Test
    void leavesOtherCamerasAlone() throws Exception {
        UsbId other = UsbId.parse("0553:1002");
        assertThat(plugIn(other, USB_DEVICE).out()).contains(OFFERED_TO_GVFS);
        assertThat(plugIn(other, WEBCAM_NODE).out()).contains(ACCESS_GRANTED);
    }

    /** The device arrives marked as libgphoto2's list marks it, where that is built with its STV0680 driver. */
    private Tools.Result plugIn(UsbId id, String device) throws Exception {
        Tools.require("udevadm", "udev");
        Tools.require("umockdev-run", "umockdev");
        List<String> apart = List.of("unshare", "--map-root-user", "--mount");
        Tools.requireThat(Tools.run(apart, "true").exitCode() == 0, "this system allows no user namespace");
        String description = Files.readString(
                        Path.of(getClass().getResource("camera.umockdev").toURI()))
                .replace("@VENDOR@", "%04x".formatted(id.vendor()))
                .replace("@PRODUCT@", "%04x".formatted(id.product()));
        Path camera = Files.writeString(folder.resolve("camera.umockdev"), description);
        return Tools.run(apart, "sh", "-c", TRIAL, "sh", RULES, camera, device).assertSucceeded();
    }
}
