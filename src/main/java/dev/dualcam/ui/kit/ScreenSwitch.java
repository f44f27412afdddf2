package dev.dualcam.ui.kit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** Shows one of several screens at a time. It builds each when first wanted, and tells each when it comes and goes. */
public final class ScreenSwitch<K> {
    private final Function<K, Screen> builder;
    private final Map<K, Screen> built = new LinkedHashMap<>();
    private @Nullable Screen current;

    public ScreenSwitch(Function<K, Screen> builder) {
        this.builder = builder;
    }

    /** Hands the screen's view to {@code host}, which puts it in place. */
    public void show(K key, Consumer<Node> host) {
        hide();
        Screen screen = built.computeIfAbsent(key, builder);
        current = screen;
        host.accept(screen.view());
        screen.shown();
    }

    public void hide() {
        Screen leaving = current;
        current = null;
        if (leaving != null) {
            leaving.hidden();
        }
    }

    /** What each screen that has any would lose if the window closed now. */
    public Map<K, String> unfinishedWork() {
        Map<K, String> all = new LinkedHashMap<>();
        built.forEach((key, screen) -> screen.unfinishedWork().ifPresent(work -> all.put(key, work)));
        return all;
    }

    public void close() {
        hide();
        built.values().forEach(Screen::close);
        built.clear();
    }
}
