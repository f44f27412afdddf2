package dev.dualcam.cli.storage;

import dev.dualcam.cli.base.JsonOption;
import dev.dualcam.cli.base.Subcommand;
import dev.dualcam.cli.base.UsbIdOption;
import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Threads;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Job;
import dev.dualcam.service.finder.CameraFinder;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.service.settings.SettingsFile;
import dev.dualcam.service.watch.BackgroundSaving;
import dev.dualcam.service.watch.DesktopNotice;
import dev.dualcam.service.watch.SaveReport;
import dev.dualcam.service.watch.UnattendedSave;
import dev.dualcam.service.watch.Watcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dualcam watch}. */
@Command(
        name = "watch",
        description = "Save each USB camera that is plugged in, as the settings say, until Ctrl-C. While the window is"
                + " open, the window has the cameras.")
public final class WatchCommand extends Subcommand {
    /** A switch, as it is typed. */
    enum Position {
        ON,
        OFF
    }

    @Option(names = "--to", paramLabel = "LIBRARY", description = "The folder of rolls. Default: your library.")
    private @Nullable Path library;

    @Option(
            names = "--at-login",
            paramLabel = "on|off",
            description = "Watch in the background, from now on and after every login; or no longer.")
    private @Nullable Position atLogin;

    @Option(names = "--stop", description = "End the watch that is running.")
    private boolean stop;

    /** How the watcher starts the process that saves one camera. */
    @Option(names = "--internal-save", hidden = true)
    private @Nullable String cameraToSave;

    @Mixin
    private JsonOption json = new JsonOption();

    @Override
    protected void run() throws IOException {
        BackgroundSaving background = new BackgroundSaving(AppFolders.ofUser());
        if (Stream.of(library != null, atLogin != null, stop)
                        .filter(given -> given)
                        .count()
                > 1) {
            throw wrongCall(
                    "Give only one of --to, --at-login and --stop. At login, the library is that of the settings.");
        } else if (cameraToSave != null) {
            saveOne(CameraAddress.parse(cameraToSave));
        } else if (atLogin != null) {
            background.setOn(atLogin == Position.ON);
        } else if (stop) {
            background.stop();
        } else {
            watch(background);
        }
    }

    private void watch(BackgroundSaving background) throws IOException {
        Path folder = settings().library(library).folder();
        if (library != null && Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + " is a file. Give a folder for the library.");
        }
        // Ids may be added in the window long after the watch began.
        CameraFinder finder = CameraFinder.onSystemBus(
                () -> SettingsFile.ofUser().load().settings().camera().extraUsbIds());
        new Watcher(background.folders(), finder, camera -> background.watchCommand(saving(camera)), this::tell)
                .run(() -> note("Watching for cameras, to save in " + folder + ". Press Ctrl-C to stop."));
    }

    private List<String> saving(FoundCamera camera) {
        String save = "--internal-save=" + camera.address();
        return library == null ? List.of(save) : List.of(save, "--to=" + library.toAbsolutePath());
    }

    private void tell(SaveReport report) {
        DesktopNotice.show(report);
        if (json.wanted()) {
            print(report.toJson());
        } else if (!report.failed()) {
            print(report.message());
        }
        if (report.failed()) {
            fail(report.message());
        }
    }

    /** It stops when the watcher closes its input, or dies; and like any download, at Ctrl-C. */
    private void saveOne(CameraAddress address) throws IOException {
        CompletableFuture<String> cancelled = Job.start(
                        work -> Threads.start("watcher's input", work),
                        progress -> String.valueOf(terminal().in().readLine()))
                .result();
        Job<Optional<SaveReport>> saving = Job.start(
                work -> Threads.start("saving", work),
                progress -> new UnattendedSave(
                                new UsbIdOption().finder(settings()),
                                settings().library(library),
                                settings().get())
                        .run(address, cancelled));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            cancelled.complete("");
            saving.result().exceptionally(failure -> Optional.empty()).join();
        }));
        saving.await().map(SaveReport::toJson).ifPresent(this::print);
    }
}
