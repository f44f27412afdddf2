package dev.dualcam.service.live;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.record.Recorder;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs in a process of its own under real libusb, so that no other test's threads or files blur the counts. */
class StartsAndStopsIT {
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 100;

    @Test
    void aHundredStartsAndStopsLeakNoThreadOrHandle(@TempDir Path folder) throws Exception {
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif());
        emulator.body().setLowResolution(true);
        try (UsbIpServer server = Rig.serve(emulator.usb())) {
            Tools.run(Rig.withUsb(server.port(), LiveCameras.java(StartsAndStopsIT.class, folder)))
                    .assertSucceeded();
        }
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isEqualTo((WARM_UP_ROUNDS + ROUNDS) / 2);
        assertThat(emulator.body().isInVideo()).isFalse();
    }

    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        UnixOperatingSystemMXBean system = (UnixOperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
        try (CameraSession session = CameraFinder.onSystemBus(List::of).open(CameraAddress.ANY_USB, Trace.NONE)) {
            LiveOffer offer =
                    session.submit((camera, progress) -> LiveOffer.of(camera)).await();
            int threads = 0;
            long handles = 0;
            for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
                if (round == WARM_UP_ROUNDS) {
                    threads = Thread.activeCount();
                    handles = system.getOpenFileDescriptorCount();
                }
                startAndStop(
                        session,
                        offer.named(round % 2 == 0 ? "qcif" : "preview").orElseThrow(),
                        folder);
            }
            // The JVM's own threads open a file for a moment now and then, so the counts are given time to settle.
            int threadsBefore = threads;
            long handlesBefore = handles;
            await().pollInSameThread().untilAsserted(() -> {
                assertThat(Thread.activeCount()).as("threads").isLessThanOrEqualTo(threadsBefore);
                assertThat(system.getOpenFileDescriptorCount()).as("handles").isLessThanOrEqualTo(handlesBefore + 2);
            });
        }
    }

    private static void startAndStop(CameraSession session, LiveMode mode, Path folder) throws Exception {
        LiveFeed feed = new LiveFeed(mode, ErasePermission.losing(0, new Library(folder)));
        RecordingJournal journal = new RecordingJournal(AppFolders.under(folder));
        Recorder recorder = Recorder.start(format -> folder.resolve("take.avi"), VideoFormat.MJPEG, 10, journal);
        try (MjpegServer server = MjpegServer.start(Access.loopback(0))) {
            feed.addListener(recorder);
            feed.addListener(server);
            feed.takeOnly(1);
            Job<LiveStatistics> job = session.submit(feed);
            try (InputStream client = URI.create(server.streamUrl()).toURL().openStream()) {
                assertThat(client.readNBytes(1000)).hasSize(1000);
                job.cancel();
            }
            job.await();
        }
        assertThat(recorder.finish().get().frames()).isEqualTo(1);
    }
}
