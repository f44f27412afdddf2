package dev.dualcam.benchmark;

import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.testing.Fx;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;

/** Scrolls a grid a little at every frame, and times the frames. */
final class Scrolling {
    private static final double NANOS_PER_MILLI = 1e6;

    private Scrolling() {}

    /** Returns a line of figures. Drawing is in software here; a desktop leaves it to the graphics card. */
    static String measure(TileGrid<?> grid, int frames, double pixelsPerFrame) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long[] times = new long[frames + 1];
        long[] cpu = new long[frames + 1];
        long[] drawing = new long[frames + 1];
        long renderer = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("QuantumRenderer"))
                .findFirst()
                .orElseThrow()
                .getId();
        CompletableFuture<Void> done = new CompletableFuture<>();
        AnimationTimer timer = new AnimationTimer() {
            private int frame;

            @Override
            public void handle(long now) {
                times[frame] = System.nanoTime();
                cpu[frame] = threads.getCurrentThreadCpuTime();
                drawing[frame] = threads.getThreadCpuTime(renderer);
                grid.scrollBy(pixelsPerFrame);
                if (++frame > frames) {
                    stop();
                    done.complete(null);
                }
            }
        };
        Fx.run(timer::start);
        done.join();
        return "\n  between frames: " + spread(times) + "\n  JavaFX thread's work: " + spread(cpu) + "\n  drawing: "
                + spread(drawing);
    }

    private static String spread(long[] instants) {
        double[] millis = IntStream.range(1, instants.length)
                .mapToDouble(i -> (instants[i] - instants[i - 1]) / NANOS_PER_MILLI)
                .sorted()
                .toArray();
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 99th percentile %.1f ms",
                millis[millis.length / 2],
                millis[millis.length * 99 / 100]);
    }
}
