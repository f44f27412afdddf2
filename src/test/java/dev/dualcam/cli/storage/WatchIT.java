package dev.dualcam.cli.storage;

import static dev.dualcam.testing.Patience.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.emulator.fault.Fault;
import dev.dualcam.emulator.fault.FaultInjector;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.emulator.usb.UsbIpServer;
import dev.dualcam.media.Entry;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Rig;
import dev.dualcam.testing.Tools;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jar's watcher, through real libusb, with a script in the place of the desktop's notifications. */
class WatchIT {
    private final List<Entry> entries = Entries.pictures(StillFormat.QCIF, 6, 1);
    private final Stv0680Emulator emulator = new Stv0680Emulator(Stv0680Spec.cif()).load(entries);
    private final FaultInjector faults = new FaultInjector(1);
    private final List<Process> started = new ArrayList<>();
    private UsbIpServer server;
    private Path library;

    @TempDir
    Path home;

    @BeforeEach
    void unplug() throws IOException {
        library = home.resolve("R&D <pictures>");
        emulator.cable().unplug();
        server = UsbIpServer.start(emulator.usb(), 0, faults);
        Path script = Files.createDirectory(home.resolve("bin")).resolve("notify-send");
        Files.writeString(script, "#!/bin/sh\nprintf '%s\\n' \"$*\" >>\"$0.log\"\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    @AfterEach
    void stop() throws Exception {
        Tools.run(asUser(new ProcessBuilder(dualcam("watch", "--stop"))));
        started.forEach(Tools::kill);
        server.close();
    }

    private List<String> dualcam(Object... arguments) {
        List<String> command = Tools.dualcam(arguments);
        command.add(command.indexOf("-jar"), "-D" + AppFolders.HOME_PROPERTY + "=" + home);
        return command;
    }

    private ProcessBuilder asUser(ProcessBuilder builder) {
        builder.environment().merge("PATH", home.resolve("bin").toString(), (usual, own) -> own + ":" + usual);
        builder.environment().put("XDG_CONFIG_HOME", home.resolve("config").toString());
        builder.environment().put("JDK_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
        return builder;
    }

    private Process start(ProcessBuilder builder, String name, String ready) throws IOException {
        Path output = home.resolve(name + ".log");
        Process process = asUser(builder)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        started.add(process);
        await().untilAsserted(() -> assertThat(output).content().contains(ready));
        return process;
    }

    private Process watch(Object... wrapper) throws IOException {
        return start(
                Rig.withHotplug(server.port(), List.of(wrapper), dualcam("watch", "--to", library)),
                "watch",
                "Watching");
    }

    private List<String> awaitNotifications(int count) throws IOException {
        Path log = home.resolve("bin/notify-send.log");
        await().until(() -> Files.exists(log) && Files.readAllLines(log).size() >= count);
        return Files.readAllLines(log);
    }

    private void eraseAfterSaving() throws IOException {
        new SettingsFile(AppFolders.under(home))
                .update(all -> all.with(all.camera().withEraseAfterSaving(true)));
    }

    @Test
    void aPulledCableIsToldOfAndEachPluggingSavesOnceAndErasesOnlyIfTheSettingSaysSo() throws Exception {
        faults.atByte(70_000, Fault.UNPLUG);
        Process watcher = watch();

        emulator.cable().plugIn();
        assertThat(awaitNotifications(1)).singleElement().asString().contains("could not save", "was unplugged");
        assertThat(Entries.hashesOnDisk(library)).hasSizeBetween(1, 5);

        emulator.cable().plugIn();
        assertThat(awaitNotifications(2).get(1)).contains("Saved ", "R&amp;D &lt;pictures&gt;");
        assertThat(Entries.hashesOnDisk(library)).isEqualTo(Entries.hashes(entries));
        assertThat(emulator.entries()).hasSize(6);
        assertThat(Tools.run(asUser(new ProcessBuilder(dualcam("watch")))).err())
                .contains("already watching");

        eraseAfterSaving();
        emulator.cable().unplug();
        emulator.cable().plugIn();
        assertThat(awaitNotifications(3).get(2)).contains("already saved. Erased the camera.");
        assertThat(emulator.entries()).isEmpty();

        Tools.run(asUser(new ProcessBuilder(dualcam("watch", "--stop")))).assertSucceeded();
        await().until(() -> !watcher.isAlive());
        assertThat(watcher.exitValue()).as("one download had failed").isEqualTo(1);
        assertThat(awaitNotifications(3)).hasSize(3);
    }

    @Test
    void aFullDiskIsToldOfAndNothingIsErased() throws Exception {
        Tools.requireThat(Tools.run("unshare", "-rm", "true").exitCode() == 0, "a mount namespace cannot be made");
        eraseAfterSaving();
        Files.createDirectory(library);
        Process watcher =
                watch("unshare", "-rm", "sh", "-c", "mount -t tmpfs -o size=100k small \"$0\" && exec \"$@\"", library);

        emulator.cable().plugIn();

        assertThat(awaitNotifications(1).get(0)).contains("could not save", "full");
        assertThat(emulator.entries()).hasSize(6);
        assertThat(watcher.isAlive()).isTrue();
    }

    @Test
    void aWindowThatOpensMeanwhileGetsTheCameraAndTheRestIsSavedWhenItCloses() throws Exception {
        Tools.require("xvfb-run", "xvfb");
        CompletableFuture<Boolean> midway = new CompletableFuture<>();
        // From the fourth picture on the camera is slow, until the window has come.
        AtomicBoolean slow = new AtomicBoolean(true);
        List<Entry> more = Entries.pictures(StillFormat.QCIF, 60, 2);
        emulator.load(more);
        for (int transfer = 12; transfer < 220; transfer++) {
            faults.atTransfer(transfer, () -> {
                midway.complete(true);
                LockSupport.parkNanos(slow.get() ? TimeUnit.MILLISECONDS.toNanos(400) : 0);
            });
        }
        Process watcher = watch();
        emulator.cable().plugIn();
        await().until(midway::isDone);
        ProcessHandle saver = runningWith(watcher, "--internal-save").orElseThrow();
        // The window sees the same bus as the watcher.
        List<String> rig = Stream.of(Files.readString(Path.of("/proc", Long.toString(saver.pid()), "environ"))
                        .split("\0"))
                .filter(variable -> variable.matches("(UMOCKDEV_DIR|LD_PRELOAD)=.*"))
                .toList();

        Process window = start(
                new ProcessBuilder(
                        Tools.words("env", "--default-signal=USR1", "xvfb-run", "-a", "env", rig, dualcam())),
                "window",
                ": READY");

        assertThat(saver.isAlive()).isFalse();
        assertThat(home.resolve("window.log")).content().doesNotContain("FAILED");
        assertThat(Entries.hashesOnDisk(library)).hasSizeBetween(1, 65);
        assertThat(home.resolve("bin/notify-send.log")).doesNotExist();
        slow.set(false);
        runningWith(window, "dualcam.jar").orElseThrow().destroy();

        assertThat(awaitNotifications(1)).singleElement().asString().contains("Saved ");
        assertThat(Entries.hashesOnDisk(library))
                .isEqualTo(Entries.hashes(emulator.entries()))
                .hasSize(66);
    }

    @Test
    void theSwitchStartsAWatcherNowAndAtLoginAndLeavesNothingWhenOff() throws Exception {
        Path entry = home.resolve("config/autostart/dev.dualcam.watch.desktop");

        Tools.run(asUser(new ProcessBuilder(dualcam("watch", "--at-login", "on"))))
                .assertSucceeded();
        await().until(() -> home.resolve("watch.lock").toFile().exists() && isWatching());
        assertThat(entry).content().contains("\"watch\"", home.toString());

        Tools.run(asUser(new ProcessBuilder(dualcam("watch", "--at-login", "off"))))
                .assertSucceeded();
        assertThat(entry).doesNotExist();
        assertThat(isWatching()).isFalse();
    }

    private boolean isWatching() throws IOException {
        try (FileChannel locks = FileChannel.open(home.resolve("watch.lock"), StandardOpenOption.WRITE)) {
            return locks.tryLock(0, 1, false) == null;
        }
    }

    private static Optional<ProcessHandle> runningWith(Process ancestor, String word) {
        return ancestor.descendants()
                .filter(process -> process.info().command().orElse("").endsWith("/java"))
                .filter(process -> process.info().commandLine().orElse("").contains(word))
                .findFirst();
    }
}
