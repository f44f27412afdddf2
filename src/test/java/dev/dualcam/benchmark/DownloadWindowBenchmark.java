package dev.dualcam.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.common.Threads;
import dev.dualcam.library.Roll;
import dev.dualcam.media.Entry;
import dev.dualcam.testing.Entries;
import dev.dualcam.testing.Tools;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WholeWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.apache.commons.io.file.PathUtils;

/**
 * Times the window as it saves 80 CIF pictures, at 0.15 s each: with Save pressed as soon as the camera shows, and with
 * it pressed once the tiles have filled. Each run is a new process, as a user's would be: with the garbage collector that the installers choose, and with Java's default.
 */
public final class DownloadWindowBenchmark {

    private static final int RUNS = Integer.getInteger("runs", 3);
    private static final Duration LOOKING_INTERVAL = Duration.ofMillis(20);

    private enum Pressed {
        AT_ONCE,
        AFTER_THE_TILES
    }

    private DownloadWindowBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments.length == 1) {
            measure(Pressed.valueOf(arguments[0]));
            return;
        }
        for (Pressed pressed : Pressed.values()) {
            for (int run = 0; run < 2 * RUNS; run++) {
                String collector = run < RUNS ? "-XX:+UseSerialGC" : "-XX:+UseG1GC";
                System.out.print(collector + " ");
                String java = Tools.dualcamAsShipped().get(0);
                String classPath = System.getProperty("java.class.path");
                System.out.print(
                        Tools.run(java, collector, "-cp", classPath, DownloadWindowBenchmark.class.getName(), pressed)
                                .assertSucceeded()
                                .out());
            }
        }
    }

    private static void measure(Pressed pressed) throws IOException {
        List<Entry> entries = DownloadBenchmark.pictures();
        Path home = Files.createTempDirectory("dualcam-save");
        try (WholeWindow window = new WholeWindow(home)) {
            Path library = Fx.get(window.context::libraryFolder);
            long pluggedIn = System.nanoTime();
            window.desk.plugIn(DownloadBenchmark.paced(entries));
            TileGrid<?> grid = window.grid();
            if (pressed == Pressed.AFTER_THE_TILES) {
                Fx.run(() -> grid.scrollBy(Double.MAX_VALUE));
                Fx.run(grid::layout);
                window.awaitTiles();
            }
            long start = System.nanoTime();
            window.press("Save 80 pictures");
            while (!listsEveryOriginal(window)) {
                Threads.pause(LOOKING_INTERVAL);
            }
            double originals = (System.nanoTime() - start) / 1e9;
            Fx.until(() -> window.context.jobs().running().isEmpty());
            double developed = (System.nanoTime() - start) / 1e9;
            assertThat(Entries.hashesOnDisk(library)).isEqualTo(Entries.hashes(entries));
            assertThat(Entries.names(library))
                    .filteredOn(name -> name.endsWith(".jpg"))
                    .hasSize(DownloadBenchmark.PICTURES);
            System.out.printf(
                    Locale.ROOT,
                    "%s: pressed %.2f s after plugging in; from then, originals on disk in %.2f s, all developed in"
                            + " %.2f s (%.3f times the wire time)%n",
                    pressed,
                    (start - pluggedIn) / 1e9,
                    originals,
                    developed,
                    developed / DownloadBenchmark.WIRE_SECONDS);
        } finally {
            PathUtils.deleteDirectory(home);
        }
    }

    /** An original is listed only once it has been flushed and read back. */
    private static boolean listsEveryOriginal(WholeWindow window) throws IOException {
        for (Path folder : Fx.get(window.context::library).rollFolders()) {
            if (Files.exists(folder.resolve("raw/0080.bin"))) {
                return Roll.open(folder).manifest().entries().size() == DownloadBenchmark.PICTURES;
            }
        }
        return false;
    }
}
