package dev.dualcam.benchmark;

import dev.dualcam.common.Threads;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.library.Item;
import dev.dualcam.library.Library;
import dev.dualcam.library.Roll;
import dev.dualcam.service.Job;
import dev.dualcam.service.roll.RollEditor;
import dev.dualcam.service.settings.AppFolders;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Desk;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WholeWindow;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import javafx.scene.control.ListView;
import org.apache.commons.io.file.PathUtils;

/** Times a favourite and an edit in the window, with a camera plugged in and the Library on show, among so many rolls. */
public final class EditBenchmark {
    private static final int PICTURES_PER_ROLL = 20;
    private static final int WARM_UP = 40;
    private static final int ROUNDS = 60;

    private EditBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        int rolls = Integer.parseInt(arguments[0]);
        Path home = Files.createTempDirectory("dualcam-edits");
        Library library = new Library(AppFolders.under(home).defaultLibrary());
        Roll roll = LibraryBenchmark.fill(library, rolls, PICTURES_PER_ROLL);
        Threads.pause(Duration.ofSeconds(4));
        try (WholeWindow window = new WholeWindow(home)) {
            window.desk.plugIn(Desk.cameraWith(8, false));
            window.awaitTiles();
            window.go(Place.LIBRARY);
            Fx.until(() -> window.scene.lookup(".shelves") instanceof ListView<?> list
                    && list.getItems().size() == rolls + 2);
            Threads.pause(Duration.ofSeconds(10));
            RollEditor editor = window.context.editor(roll);
            Item item = roll.items().get(0);
            measure(rolls + " rolls, a favourite", round -> editor.setFavourite(List.of(item), round % 2 == 0));
            measure(
                    rolls + " rolls, an edit",
                    round -> editor.setDevelop(item, DevelopSettings.DEFAULT.with(Adjustment.WARMTH, round)));
        } finally {
            PathUtils.deleteDirectory(home);
        }
    }

    /** The processor time is that of Java's threads. It takes in a pause after each change, in which the screens follow. */
    private static void measure(String what, IntFunction<Job<Roll>> change) throws IOException {
        double[] waits = new double[WARM_UP + ROUNDS];
        double[] work = new double[WARM_UP + ROUNDS];
        for (int round = 0; round < waits.length; round++) {
            long start = System.nanoTime();
            long before = processorNanos();
            int nth = round;
            Fx.get(() -> change.apply(nth)).await();
            Fx.run(() -> {});
            waits[round] = (System.nanoTime() - start) / 1e6;
            Threads.pause(Duration.ofMillis(60));
            work[round] = (processorNanos() - before) / 1e6;
        }
        System.out.printf(
                Locale.ROOT,
                "%s: in its file after %.1f ms, for %.1f ms of processor time%n",
                what,
                median(waits),
                median(work));
    }

    private static long processorNanos() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return Arrays.stream(threads.getAllThreadIds())
                .map(threads::getThreadCpuTime)
                .filter(nanos -> nanos > 0)
                .sum();
    }

    private static double median(double[] all) {
        return Arrays.stream(all)
                .skip(WARM_UP)
                .sorted()
                .skip(ROUNDS / 2)
                .findFirst()
                .orElseThrow();
    }
}
