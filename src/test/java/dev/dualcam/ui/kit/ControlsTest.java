package dev.dualcam.ui.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.dualcam.service.settings.WindowSettings;
import dev.dualcam.ui.kit.TrimSlider.Span;
import dev.dualcam.ui.testing.Fx;
import dev.dualcam.ui.testing.WindowTest;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.StreamHandler;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;

class ControlsTest extends WindowTest {
    private final List<Span> trims = new CopyOnWriteArrayList<>();
    private final StringProperty size = new SimpleStringProperty("Small");
    private final StringProperty query = new SimpleStringProperty("");
    private TrimSlider slider;
    private Switch toggle;
    private Validation validation;

    private void showControls() {
        show(context -> {
            slider = new TrimSlider(1, 2, String::valueOf, trims::add);
            slider.show(new Span(0, 100), new Span(10, 90));
            toggle = new Switch("Share");
            validation = new Validation();
            TextField name = new TextField();
            name.setId("name");
            Node view = Nodes.styled(
                    Nodes.column(
                            new SearchField("Search", query),
                            Nodes.row(Nodes.growing(slider)),
                            Choices.segmented(List.of("Small", "Medium", "Large"), text -> text, size),
                            toggle,
                            name,
                            validation.check(
                                    name, text -> text.length() < 2 ? Optional.of("Too short") : Optional.empty())),
                    "padded");
            return () -> view;
        });
    }

    @Test
    void everyControlWorksByKeyboardAlone() {
        showControls();
        click("Search");
        robot.write("cat");
        Fx.until(() -> query.get().equals("cat"));
        robot.type(KeyCode.ESCAPE, KeyCode.TAB, KeyCode.RIGHT, KeyCode.TAB, KeyCode.PAGE_DOWN, KeyCode.HOME);
        robot.type(KeyCode.TAB, KeyCode.RIGHT, KeyCode.SPACE, KeyCode.TAB, KeyCode.SPACE, KeyCode.TAB, KeyCode.A);

        Fx.eventually(() -> {
            assertThat(query.get()).isEmpty();
            assertThat(trims).containsExactly(new Span(11, 90), new Span(11, 80), new Span(11, 13));
            assertThat(size.get()).isEqualTo("Medium");
            assertThat(toggle.isSelected()).isTrue();
        });
        find("Too short", Node.class);
    }

    @Test
    void aDraggedHandleSnapsAndStopsShortOfTheOther() {
        showControls();
        pointAt(find("Start", Node.class));
        robot.press(MouseButton.PRIMARY).moveBy(20, 0);
        pointAt(find("End", Node.class));
        robot.moveBy(20, 0).release(MouseButton.PRIMARY);

        Fx.until(() -> slider.getLowValue() == 88);
        assertThat(trims).endsWith(new Span(88, 90)).allMatch(span -> span.start() == Math.rint(span.start()));

        trims.clear();
        for (Span part : List.of(new Span(200, 300), new Span(1, 5), new Span(390, 400))) {
            Fx.run(() -> slider.show(new Span(part.start() - 1, part.end()), part));
            assertThat(new Span(slider.getLowValue(), slider.getHighValue())).isEqualTo(part);
        }
        assertThat(trims).isEmpty();
    }

    @Test
    void anEmptyFieldHoldsTheFormBackButIsNotMarkedYet() {
        showControls();
        assertThat(Fx.get(validation.valid()::getValue)).isFalse();
        assertThat(shows("Too short")).isFalse();

        click("#name");
        robot.write("ab");
        Fx.until(validation.valid()::getValue);
        Fx.until(() -> !shows("Too short"));
    }

    @Test
    void bothThemesKnowEveryColourThatTheControlsAskFor() {
        List<String> warnings = new CopyOnWriteArrayList<>();
        Logger log = Logger.getLogger("javafx.css");
        Handler handler = new StreamHandler() {
            @Override
            public synchronized void publish(LogRecord record) {
                warnings.add(record.getMessage());
            }
        };
        log.addHandler(handler);
        try {
            showControls();
            for (WindowSettings.Theme theme : WindowSettings.Theme.values()) {
                Fx.run(() -> Theming.use(theme));
                click("Search");
                click("End");
                click("Large");
            }
        } finally {
            log.removeHandler(handler);
        }
        assertThat(warnings).isEmpty();
    }
}
