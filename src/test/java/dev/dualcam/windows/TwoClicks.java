package dev.dualcam.windows;

import dev.dualcam.Main;
import dev.dualcam.common.Threads;
import dev.dualcam.service.settings.AppFolders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.stage.Window;

/**
 * Opens the real window and prints where to click to save the demo camera's pictures, for {@code .ci/check-windows},
 * which works the mouse. It presses nothing itself, and fails unless the pictures reach the library.
 */
public final class TwoClicks {
    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Duration POLL = Duration.ofMillis(500);

    private TwoClicks() {}

    public static void main(String[] arguments) {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            failure.printStackTrace();
            Runtime.getRuntime().halt(1);
        });
        Threads.start("guide", () -> {
            askForClick("Try the demo camera");
            String save = askForClick("Save \\d+ .*(?<!erase)");
            int offered = Integer.parseInt(save.replaceFirst(".*Save (\\d+) .*", "$1"));
            Path library = AppFolders.ofUser().defaultLibrary();
            await("everything saved", () -> button("All saved", true));
            System.out.println("saved "
                    + await("pictures in " + library, () -> pictures(library).filter(count -> count >= offered))
                    + " pictures");
            Platform.exit();
        });
        Main.main(arguments);
    }

    /** A button must stand still for two looks, as the screen around it may still be filling. */
    private static String askForClick(String text) {
        String place = await(text, () -> {
            Optional<String> before = button(text, false);
            Threads.pause(POLL);
            return before.equals(button(text, false)) ? before : Optional.empty();
        });
        System.out.println("click " + place);
        return place;
    }

    private static <T> T await(String what, Callable<Optional<T>> look) {
        Instant end = Instant.now().plus(PATIENCE);
        try {
            while (Instant.now().isBefore(end)) {
                Optional<T> found = look.call();
                if (found.isPresent()) {
                    return found.get();
                }
                Threads.pause(POLL);
            }
        } catch (Exception failure) {
            throw new AssertionError("Could not look for: " + what, failure);
        }
        throw new AssertionError("Never saw: " + what);
    }

    /** The middle of the button on the screen, and its text. */
    private static Optional<String> button(String text, boolean disabled) throws Exception {
        try {
            return CompletableFuture.supplyAsync(() -> find(text, disabled), Platform::runLater)
                    .get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (IllegalStateException notStartedYet) {
            return Optional.empty();
        }
    }

    private static Optional<String> find(String text, boolean disabled) {
        return Window.getWindows().stream()
                .flatMap(window -> window.getScene().getRoot().lookupAll(".button").stream())
                .filter(node -> node instanceof ButtonBase button
                        && String.valueOf(button.getText()).matches(text))
                .filter(node -> node.isDisabled() == disabled && isShown(node))
                .findFirst()
                .map(node -> {
                    Bounds box = node.localToScreen(node.getLayoutBounds());
                    return (int) box.getCenterX() + " " + (int) box.getCenterY() + " " + ((ButtonBase) node).getText();
                });
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    private static Optional<Long> pictures(Path library) {
        try (Stream<Path> files = Files.walk(library)) {
            return Optional.of(
                    files.filter(file -> file.toString().endsWith(".jpg")).count());
        } catch (IOException | UncheckedIOException stillChanging) {
            return Optional.empty();
        }
    }
}
