package dev.dualcam.benchmark;

import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.emulator.stv0680.Stv0680Spec;
import dev.dualcam.ui.grid.TileGrid;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WholeWindow;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** Scrolls the Camera screen of a full camera, which holds 322 QCIF pictures, from end to end and back. */
public final class GridBenchmark {
    private static final int FRAMES = 200;
    private static final int PIXELS_PER_FRAME = 56;

    private GridBenchmark() {}

    public static void main(String[] args) throws Exception {
        Stv0680Emulator camera = new Stv0680Emulator(Stv0680Spec.cif());
        camera.body().setLowResolution(true);
        camera.takePictures(camera.body().picturesLeft());
        Path home = Files.createTempDirectory("dualcam-grid");
        try (WholeWindow window = new WholeWindow(home)) {
            window.desk.plugIn(camera);
            TileGrid<?> grid = window.grid();
            Fx.run(() -> grid.scrollBy(Double.MAX_VALUE));
            Fx.run(grid::layout);
            window.awaitTiles();
            System.out.println(camera.entries().size() + " entries");
            System.out.println("First pass:  " + Scrolling.measure(grid, FRAMES, -PIXELS_PER_FRAME));
            System.out.println("Second pass: " + Scrolling.measure(grid, FRAMES, PIXELS_PER_FRAME));
        } finally {
            PathUtils.deleteDirectory(home);
        }
    }
}
