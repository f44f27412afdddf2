package dev.dualcam.benchmark;

import dev.dualcam.common.Threads;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.library.Library;
import dev.dualcam.library.LibraryIndex;
import dev.dualcam.library.Roll;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.Rolls;
import dev.dualcam.ui.testing.WholeWindow;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import org.apache.commons.io.file.PathUtils;

/** Opens a library of 10,000 pictures in 200 rolls in a new process with a 256 MB heap, and scrolls through all of it. */
public final class LibraryBenchmark {
    private static final int ROLLS = 200;
    private static final int PICTURES_PER_ROLL = 50;
    private static final int LOOKS = 60;
    private static final int STOPS = 40;
    private static final int MEGABYTE = 1024 * 1024;

    private LibraryBenchmark() {}

    public static void main(String[] args) throws Exception {
        if (args.length == 1) {
            browse(Path.of(args[0]));
            return;
        }
        Path home = Files.createTempDirectory("dualcam-library");
        try {
            fill(new Library(AppFolders.under(home).defaultLibrary()), ROLLS, PICTURES_PER_ROLL);
            follow(AppFolders.under(home).defaultLibrary());
            String java = ProcessHandle.current().info().command().orElseThrow();
            String classPath = System.getProperty("java.class.path");
            Process child = new ProcessBuilder(
                            java,
                            "-Xmx256m",
                            "-XX:+ExitOnOutOfMemoryError",
                            "-cp",
                            classPath,
                            LibraryBenchmark.class.getName(),
                            home.toString())
                    .inheritIO()
                    .start();
            if (child.waitFor() != 0) {
                throw new IllegalStateException("The window failed");
            }
        } finally {
            PathUtils.deleteDirectory(home);
        }
    }

    /** The rolls share their files through hard links, which spares a gigabyte of disk. */
    static Roll fill(Library library, int rolls, int picturesPerRoll) throws IOException {
        Roll first = Rolls.save(library, new Stv0680Emulator(Stv0680Spec.cif()).takePictures(picturesPerRoll));
        Files.setLastModifiedTime(
                first.folder().resolve(Roll.MANIFEST),
                FileTime.from(Instant.now().minus(Duration.ofDays(1))));
        try (Stream<Path> walk = Files.walk(first.folder())) {
            List<Path> files = walk.filter(Files::isRegularFile).toList();
            for (int roll = 1; roll < rolls; roll++) {
                for (Path file : files) {
                    Path copy = library.folder()
                            .resolve("Roll " + roll)
                            .resolve(first.folder().relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.createLink(copy, file);
                }
            }
        }
        return first;
    }

    /** What it costs to notice changes from outside, once the folders are too old to be looked into every time. */
    private static void follow(Path library) throws IOException {
        Threads.pause(Duration.ofSeconds(5));
        ThreadMXBean clock = ManagementFactory.getThreadMXBean();
        LibraryIndex changes = new LibraryIndex(library);
        changes.look();
        long start = clock.getCurrentThreadCpuTime();
        for (int look = 0; look < LOOKS; look++) {
            changes.look();
        }
        long between = clock.getCurrentThreadCpuTime();
        changes.lookAtAll();
        System.out.printf(
                "Following outside changes: %.1f ms of processor time a look, and %.0f ms to look at every file%n",
                (between - start) / 1e6 / LOOKS, (clock.getCurrentThreadCpuTime() - between) / 1e6);
    }

    private static void browse(Path home) throws IOException {
        try (WholeWindow window = new WholeWindow(home)) {
            // About the time to find the Library and click on it. The window reads the library meanwhile.
            Threads.pause(Duration.ofSeconds(1));
            Duration cpuBefore = cpu();
            long start = System.nanoTime();
            window.go(Place.LIBRARY);
            TileGrid<?> grid = window.grid();
            System.out.println("The newest roll on show after " + since(start, cpuBefore));
            ListView<?> rolls = Fx.get(() -> (ListView<?>) window.scene.lookup(".shelves"));
            Fx.until(() -> rolls.getItems().size() == ROLLS + 2);
            System.out.println("All rolls listed after " + since(start, cpuBefore));
            window.awaitTiles();
            System.out.println("Every tile on show filled after " + since(start, cpuBefore));

            Fx.run(() -> rolls.getSelectionModel().select(0));
            System.out.println("Scrolling: " + Scrolling.measure(grid, 300, 36));
            double length = Fx.get(() -> ((ScrollBar) grid.lookup(".scroll-bar")).getMax());
            for (int stop = 0; stop < STOPS; stop++) {
                Fx.run(() -> {
                    grid.scrollBy(length / STOPS);
                    grid.layout();
                });
                window.awaitTiles();
            }
            ManagementFactory.getMemoryMXBean().gc();
            long used = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
            System.out.println("Heap in use after " + STOPS + " screenfuls from end to end: " + used / MEGABYTE
                    + " MB of " + Runtime.getRuntime().maxMemory() / MEGABYTE);
        }
    }

    private static String since(long startNanos, Duration cpuBefore) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos) + " ms ("
                + cpu().minus(cpuBefore).toMillis() + " ms of processor time)";
    }

    private static Duration cpu() {
        return ProcessHandle.current().info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
