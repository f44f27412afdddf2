package dev.dualcam.service.live.share;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.link.v4l2.FakeLoopback;
import dev.dualcam.link.v4l2.LoopbackDevice;
import dev.dualcam.media.Picture;
import dev.dualcam.testing.LiveCameras;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WebcamOutputTest {
    private final FakeLoopback kernel = new FakeLoopback();
    private final List<Throwable> failures = new CopyOnWriteArrayList<>();

    @Test
    void writesStudioRangeYuyvAtTheFirstFramesSize() throws IOException {
        int red = Picture.pack(255, 0, 0);
        int white = Picture.pack(255, 255, 255);
        try (WebcamOutput output =
                WebcamOutput.start(new LinuxWebcam(LoopbackDevice.over(kernel, "video9")), failures::add)) {
            output.frame(LiveCameras.frame(new Picture(4, 1, new int[] {red, red, white, Picture.OPAQUE}), 0));
            await().until(() -> kernel.frames.size() == 1);
            output.frame(LiveCameras.frame(Picture.black(16, 4), 0));
            await().until(() -> kernel.frames.size() == 2);
        }

        // BT.601's own table: red is 81, 90, 240; white is 235; black is 16.
        assertThat(kernel.frames.get(0)).containsExactly(81, 90, 81, 240, 235, 128, 16, 128);
        assertThat(kernel.frames.get(1)).containsExactly(16, 128, 16, 128, 16, 128, 16, 128);
        await().until(() -> kernel.closed);
        assertThat(failures).isEmpty();
    }

    @Test
    void aDeviceThatFailsIsReportedAndTriedAgain() throws IOException {
        kernel.fixed = new int[] {640, 480, 0};
        try (WebcamOutput output =
                WebcamOutput.start(new LinuxWebcam(LoopbackDevice.over(kernel, "video9")), failures::add)) {
            output.frame(LiveCameras.frame(Picture.black(4, 4), 0));
            await().until(() -> failures.size() == 1);
            kernel.fixed = new int[0];
            output.frame(LiveCameras.frame(Picture.black(4, 4), 0));
            await().until(() -> kernel.frames.size() == 1);
        }
        await().until(() -> kernel.closed);
        assertThat(failures.get(0)).hasMessageContaining("video9 is set to another pixel format");
    }

    private void device(Path sysfs, String name, String... attributes) throws IOException {
        Path folder = Files.createDirectories(sysfs.resolve(name));
        for (String attribute : attributes) {
            Files.writeString(
                    folder.resolve(attribute.replaceFirst("=.*", "")), attribute.replaceFirst(".*=", "") + "\n");
        }
    }

    @Test
    void aFreeLoopbackDeviceIsFoundByItsLabelFirstAndNoCameraIsOpened(@TempDir Path sysfs) throws IOException {
        List<String> opened = new ArrayList<>();
        LinuxWebcam.Opener opener = name -> {
            opened.add(name);
            return LoopbackDevice.over(kernel, name);
        };
        device(sysfs, "video0", "name=Dualcam's real camera");
        assertThatThrownBy(() -> LinuxWebcam.find(sysfs, opener)).hasMessageContaining("sudo modprobe v4l2loopback");

        device(sysfs, "video1", "name=OBS Virtual Camera", "max_openers=10", "state=capture");
        assertThatThrownBy(() -> LinuxWebcam.find(sysfs, opener)).hasMessageContaining("feeding /dev/video1");

        device(sysfs, "video2", "name=Dummy video device", "max_openers=10");
        assertThat(LinuxWebcam.find(sysfs, opener).name()).isEqualTo("video2");

        device(sysfs, "video3", "name=Dualcam", "max_openers=10");
        assertThat(LinuxWebcam.find(sysfs, opener).name()).isEqualTo("video3");
        assertThat(opened).containsExactly("video2", "video3");
    }
}
