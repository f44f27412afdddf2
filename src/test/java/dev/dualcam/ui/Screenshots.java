package dev.dualcam.ui;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.common.Threads;
import dev.dualcam.format.image.ImageFiles;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.media.Picture;
import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.kit.Place;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WholeWindow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import org.apache.commons.io.file.PathUtils;

/** Uses the demo camera in the real window, and photographs each screen into the folder that is given. */
public final class Screenshots {
    /** High enough for crisp text, at a quarter of the size of a PNG. */
    private static final int JPEG_QUALITY = 93;

    private final WholeWindow window;
    private final Path folder;

    private Screenshots(WholeWindow window, Path folder) {
        this.window = window;
        this.folder = folder;
    }

    public static void main(String[] args) throws Exception {
        Path home = Files.createTempDirectory("dualcam-screenshots");
        try (WholeWindow window = new WholeWindow(home)) {
            new Screenshots(window, Files.createDirectories(Path.of(args[0]))).takeAll();
        } finally {
            PathUtils.deleteDirectory(home);
        }
    }

    private void takeAll() throws IOException {
        window.press("Try the demo camera");
        window.awaitTiles();
        take("camera");
        window.press("Save ");
        window.press("Show in Library");

        use(WindowSettings.Theme.DARK);
        window.awaitTiles();
        take("library");
        window.press("Develop");
        awaitPicture();
        take("develop");

        window.go(Place.LIVE);

        awaitPicture();
        take("live");

        use(WindowSettings.Theme.LIGHT);
        window.go(Place.SOUNDS);

        take("sounds");
    }

    private void use(WindowSettings.Theme theme) {
        Fx.run(() ->
                window.context.settings().update(all -> all.with(all.window().withTheme(theme))));
    }

    private void awaitPicture() {
        Fx.until(() -> window.scene.getRoot().lookupAll("ImageView").stream()
                .anyMatch(view -> ((ImageView) view).getImage() != null));
    }

    private void take(String name) throws IOException {
        Fx.until(() -> window.context.jobs().running().isEmpty());
        // Figures such as the frame rate need a moment to settle.
        Threads.pause(Duration.ofSeconds(2));
        Image shot = Fx.get(() -> {
            window.context.notices().shown().clear();
            return window.scene.snapshot(null);
        });
        Picture picture = Picture.black((int) shot.getWidth(), (int) shot.getHeight());
        shot.getPixelReader()
                .getPixels(
                        0,
                        0,
                        picture.width(),
                        picture.height(),
                        PixelFormat.getIntArgbInstance(),
                        picture.pixels(),
                        0,
                        picture.width());
        Path file = folder.resolve("screenshot-" + name + ".jpg");
        DurableFiles.replace(file, ImageFiles.jpeg(picture, JPEG_QUALITY, PhotoInfo.UNKNOWN));
        System.out.println(file);
    }
}
