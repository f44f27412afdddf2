package dev.dualcam.cli.live;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.serial.SerialServer;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.link.serial.SerialPorts;
import dev.dualcam.media.Entry;
import dev.dualcam.media.Picture;
import dev.dualcam.service.live.record.RecordingJournal;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.testing.LiveCameras;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import dev.dualcam.testing.Videos;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar, through real libusb or a real serial port, with FFmpeg and Chromium as its judges. */
class LiveCommandsIT {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Stv0680Emulator emulator =
            new Stv0680Emulator(Stv0680Spec.cif().withPacing(true));
    private UsbIpServer usb;
    private Process started;

    @TempDir
    Path folder;

    @BeforeEach
    void plugIn() throws IOException {
        usb = Rig.serve(emulator.usb());
    }

    @AfterEach
    void unplug() throws IOException {
        if (started != null) {
            Tools.kill(started);
        }
        usb.close();
    }

    @Test
    void recordKeepsStoredPicturesUnlessEraseHasSavedThem() throws Exception {
        List<Entry> stored = emulator.takePictures(2).entries();
        Path file = folder.resolve("take.avi");

        Tools.run(dualcam("record", "--to", file, "--seconds", 1)).assertSucceeded();
        assertThat(emulator.entries()).usingRecursiveComparison().isEqualTo(stored);
        assertThat(emulator.timesReceived(LiveCameras.START_VIDEO)).isZero();

        Tools.run(dualcam("record", "--to", file, "--seconds", 1, "--erase", "--mode", "qcif"))
                .assertSucceeded();
        Roll roll = new Library(folder.resolve("Library")).scan().rolls().get(0);
        assertThat(roll.files().bytes(roll.items().get(1).first()))
                .isEqualTo(stored.get(1).bytes());
        assertThat(emulator.entries()).isEmpty();
        assertThat(emulator.body().isLowResolution()).isFalse();
        assertThat(Videos.probe(file).width()).isEqualTo(176);
    }

    @Test
    void ctrlCCompletesTheFileAndLeavesTheCameraIdle() throws Exception {
        Path file = startRecording("take.mp4");

        signal(ProcessHandle::destroy);

        assertThat(output()).contains("Recorded");
        assertThat(Videos.probe(file).frames()).isPositive();
        assertThat(emulator.body().isInVideo()).isFalse();
    }

    @Test
    void anUnplugKeepsWhatWasRecordedAndFails() throws Exception {
        Path file = startRecording("take.avi");

        emulator.cable().unplug();

        assertThat(started.waitFor()).isEqualTo(1);
        assertThat(output()).contains("Recorded", "unplugged");
        assertThat(Videos.probe(file).frames()).isPositive();
    }

    @Test
    void aRecordingKilledOutrightIsRepairedAtTheNextStartAndNotBefore() throws Exception {
        Path file = startRecording("take.mp4");
        List<String> whileRunning = new ArrayList<>();
        new RecordingJournal(AppFolders.under(folder)).repairAll(whileRunning::add);

        signal(ProcessHandle::destroyForcibly);
        Tools.Result next = Tools.run(dualcam("record", "--to", folder.resolve("next.avi"), "--seconds", 0.2))
                .assertSucceeded();

        assertThat(whileRunning).isEmpty();
        assertThat(next.err()).contains("Repaired " + file);
        assertThat(Videos.probe(file).frames()).isPositive();
    }

    @Test
    void ffmpegAndChromiumReadTheServedStream() throws Exception {
        Tools.require("chromium", "chromium");
        start("serve", "--port", 0);
        await().atMost(PATIENCE).until(() -> output().contains("Snapshot:"));
        String url = Pattern.compile("http://\\S+")
                .matcher(output())
                .results()
                .findFirst()
                .orElseThrow()
                .group();

        Path copy = folder.resolve("served.avi");
        Tools.Result ffmpeg = Tools.run(
                "ffmpeg", "-v", "warning", "-analyzeduration", 1, "-i", url, "-frames:v", 5, "-c", "copy", copy);
        assertThat(ffmpeg.assertSucceeded().err()).isEmpty();
        assertThat(Videos.probe(copy)).extracting("width", "height", "frames").containsExactly(352, 288, 5);

        Picture served = Videos.decode(copy, 352, 288).get(0);
        assertThat(meanOf(inChromium(url))).isCloseTo(meanOf(served), within(15.0));

        signal(ProcessHandle::destroy);
        assertThat(emulator.body().isInVideo()).isFalse();
    }

    @Test
    void snapWorksOverSerialAndKeepsWhatIsStored() throws Exception {
        Stv0680Emulator quick = new Stv0680Emulator(Stv0680Spec.cif()).takePictures(1);
        List<Entry> stored = quick.entries();
        Path file = folder.resolve("serial.jpg");
        try (Rig.SerialPair cable = Rig.serialPair(folder);
                SerialServer unused = SerialServer.start(
                        quick.serial(), SerialPorts.open(cable.camera().toString()), FaultInjector.none())) {
            Tools.run(Tools.dualcam("snap", "--camera", "serial:" + cable.host(), "--to", file))
                    .assertSucceeded();
        }
        assertThat(ImageDecoder.read(file).width()).isEqualTo(352);
        assertThat(quick.entries()).usingRecursiveComparison().isEqualTo(stored);
    }

    /** A screenshot of a magenta page that shows the stream. Its script ends the load once a frame is there. */
    private Picture inChromium(String url) throws Exception {
        Path page = Files.writeString(folder.resolve("page.html"), """
                <body style="margin: 0; background: #f0f">
                <canvas width="352" height="288"></canvas><img src="%s" hidden><script>
                const image = document.querySelector("img");
                const poll = setInterval(() => {
                  if (image.naturalWidth > 0) {
                    document.querySelector("canvas").getContext("2d").drawImage(image, 0, 0);
                    clearInterval(poll);
                    image.src = "";
                  }
                }, 20);
                </script>""".formatted(url));
        Path screenshot = folder.resolve("page.png");
        Tools.run(
                        "chromium",
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        System.getProperty("user.name").equals("root") ? List.of("--no-sandbox") : List.of(),
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--window-size=800,600",
                        "--screenshot=" + screenshot,
                        page.toUri())
                .assertSucceeded();
        return Pictures.crop(ImageDecoder.read(screenshot), new Region(0, 0, 352, 288));
    }

    /** Of green, which the page's background has none of. */
    private static double meanOf(Picture picture) {
        return Arrays.stream(picture.pixels()).map(Picture::green).average().orElseThrow();
    }

    private Path startRecording(String name) throws IOException {
        Path file = folder.resolve(name);
        start("record", "--to", file, "--seconds", 600, "--mode", "qcif");
        await().atMost(PATIENCE).until(() -> Files.exists(file) && Files.size(file) > 40_000);
        return file;
    }

    private void start(Object... arguments) throws IOException {
        started = dualcam(arguments)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start();
    }

    /** TERM stands for Ctrl-C: Java treats them alike, and a build in the background has INT switched off. */
    private void signal(Predicate<ProcessHandle> send) throws Exception {
        ProcessHandle java = started.descendants()
                .filter(child -> child.info().command().orElse("").endsWith("/java"))
                .findFirst()
                .orElseThrow();
        assertThat(send.test(java)).isTrue();
        started.waitFor();
    }

    private String output() throws IOException {
        return Files.readString(folder.resolve("output"));
    }

    private ProcessBuilder dualcam(Object... arguments) {
        List<String> command = new ArrayList<>(Tools.dualcam(arguments));
        command.add(command.indexOf("-jar"), "-D" + AppFolders.HOME_PROPERTY + "=" + folder);
        return Rig.withUsb(usb.port(), command);
    }
}
