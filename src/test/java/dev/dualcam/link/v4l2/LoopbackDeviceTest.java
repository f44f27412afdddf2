package dev.dualcam.link.v4l2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dualcam.link.LinkException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LoopbackDeviceTest {
    private static final int YUYV = 0x5659_5559;
    private static final int MJPG = 0x4750_4A4D;

    private final FakeLoopback kernel = new FakeLoopback();

    @Test
    void asksForProgressiveYuyv() throws LinkException {
        try (LoopbackDevice device = LoopbackDevice.over(kernel, "video9")) {
            assertThat(device.configure(352, 288)).isEqualTo(new LoopbackDevice.Size(352, 288));
        }
        assertThat(kernel.pixelFormat).containsExactly(352, 288, YUYV, 1, 704, 202_752, 8);
        assertThat(kernel.closed).isTrue();
    }

    @Test
    void acceptsTheSizeThatReadersFixedButNotAnotherFormat() throws LinkException {
        LoopbackDevice device = LoopbackDevice.over(kernel, "video9");
        kernel.fixed = new int[] {640, 480, YUYV};
        assertThat(device.configure(352, 288)).isEqualTo(new LoopbackDevice.Size(640, 480));

        kernel.fixed = new int[] {640, 480, MJPG};
        assertThatThrownBy(() -> device.configure(352, 288)).hasMessageContaining("another pixel format");
    }

    @Test
    void refusesACaptureDevice() {
        kernel.capabilities = 0x8520_0001;
        assertThatThrownBy(() -> LoopbackDevice.over(kernel, "video0")).hasMessageContaining("does not take video");
        assertThat(kernel.closed).isTrue();
    }

    @Test
    @EnabledOnOs(value = OS.LINUX, disabledReason = "needs the ioctls of Linux")
    void anOrdinaryFileIsRefusedAndLeftAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes.txt"), "mine");
        assertThatThrownBy(() -> LoopbackDevice.open(file)).hasMessageContaining("not the right kind of device");
        assertThat(file).hasContent("mine");
    }
}
