package dev.dualcam.benchmark;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.stv0680.Stv0680Camera;
import dev.dualcam.camera.stv0680.protocol.Opcode;
import dev.dualcam.common.Threads;
import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Quirk;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.format.video.VideoFormat;
import dev.dualcam.library.Library;
import dev.dualcam.link.Trace;
import dev.dualcam.link.usb.UsbRequest;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.http.Access;
import dev.dualcam.service.live.ErasePermission;
import dev.dualcam.service.live.LiveFeed;
import dev.dualcam.service.live.LiveFrame;
import dev.dualcam.service.live.LiveStatistics;
import dev.dualcam.service.live.record.Recorder;
import dev.dualcam.service.live.record.Recording;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.service.live.share.MjpegServer;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Videos;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;

/**
 * CIF video, recorded and served to a client, from an emulated camera that sends junk, empty and wrong-length frames,
 * fails a transfer every few seconds, and drops out of video mode twice a minute. It reports the longest wait for a
 * frame, and the memory in use after a full collection.
 *
 * <p>Argument: the seconds to run (60).
 */
public final class LiveSoakBenchmark {
    private static final int SAMPLES = 10;
    private static final int TRANSFERS_BETWEEN_FAULTS = 60;
    private static final int FRAMES_BETWEEN_DROPOUTS = 400;
    private static final List<Fault> FAULTS = List.of(Fault.TIMEOUT, Fault.STALL, Fault.SHORT_READ, Fault.FLIPPED_BYTE);

    private final AtomicLong longestWaitNanos = new AtomicLong();
    private long previousNanos;

    private LiveSoakBenchmark() {}

    public static void main(String[] args) throws Exception {
        new LiveSoakBenchmark().run(Duration.ofSeconds(args.length > 0 ? Long.parseLong(args[0]) : 60));
    }

    private void run(Duration length) throws Exception {
        Path folder = Files.createTempDirectory("dualcam-soak");
        Path file = folder.resolve("soak.avi");
        Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif()
                .withPacing(true)
                .withQuirks(Quirk.JUNK_PACKET, Quirk.EMPTY_TRANSFERS, Quirk.WRONG_LENGTH_FRAMES));
        FaultInjector faults = new FaultInjector(1);
        Camera camera = Stv0680Camera.open(emulator.usbLink(faults), Trace.NONE);
        LiveFeed feed = new LiveFeed(LiveCameras.mode(camera, "cif"), ErasePermission.losing(0, new Library(folder)));
        Recorder recorder =
                Recorder.start(format -> file, VideoFormat.MJPEG, 15, new RecordingJournal(AppFolders.under(folder)));
        try (CameraSession session = LiveCameras.sessionOf(camera, emulator);
                MjpegServer server = MjpegServer.start(Access.loopback(0))) {
            List.of(recorder, server).forEach(feed::addListener);
            feed.addListener(frame -> {
                noteWait(frame);
                if (feed.statistics().frames() == 1) {
                    faults.oneIn(TRANSFERS_BETWEEN_FAULTS, FAULTS);
                } else if (feed.statistics().frames() % FRAMES_BETWEEN_DROPOUTS == 0) {
                    emulator.usb()
                            .control(
                                    new UsbRequest(UsbRequest.VENDOR_OUT, Opcode.STOP_VIDEO.id(), 0, 0),
                                    0,
                                    new byte[0]);
                }
            });
            Job<LiveStatistics> job = session.submit(feed);
            FutureTask<Long> client = new FutureTask<>(() -> {
                try (InputStream stream = URI.create(server.streamUrl()).toURL().openStream()) {
                    return stream.transferTo(OutputStream.nullOutputStream());
                }
            });
            Threads.start("client", client);
            System.out.println("seconds  frames  faults  longest wait  heap in use  threads");
            for (int sample = 1; sample <= SAMPLES && !job.result().isDone(); sample++) {
                Threads.pause(length.dividedBy(SAMPLES));
                print(length.toSeconds() * sample / SAMPLES, feed.statistics());
            }
            System.out.println("The client was " + (client.isDone() ? "cut off." : "served to the end."));
            job.cancel();
            job.await();
        }
        Recording recording = recorder.finish().get();
        System.out.printf(
                "%d link faults, %d restarts; recorded %d frames, dropped %d; %s%n",
                faults.strikes(),
                emulator.timesReceived(LiveCameras.START_VIDEO) - 1,
                recording.frames(),
                recording.dropped(),
                Videos.probe(file));
        Files.delete(file);
    }

    private void noteWait(LiveFrame frame) {
        if (previousNanos != 0) {
            longestWaitNanos.accumulateAndGet(frame.arrivalNanos() - previousNanos, Math::max);
        }
        previousNanos = frame.arrivalNanos();
    }

    private void print(long seconds, LiveStatistics statistics) {
        ManagementFactory.getMemoryMXBean().gc();
        System.out.printf(
                Locale.ROOT,
                "%7d %7d %7d %11.2f s %8.1f MiB %8d%n",
                seconds,
                statistics.frames(),
                statistics.faults(),
                longestWaitNanos.getAndSet(0) / 1e9,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1_048_576.0,
                ManagementFactory.getThreadMXBean().getThreadCount());
    }
}
