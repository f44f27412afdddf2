package dev.dualcam.ui.frontpanel;

import dev.dualcam.common.Failures;
import dev.dualcam.emulator.cpia.CpiaEmulator;
import dev.dualcam.emulator.panel.PanelButton;
import dev.dualcam.emulator.panel.PanelDisplay;
import dev.dualcam.emulator.panel.PanelOption;
import dev.dualcam.emulator.panel.PanelState;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.service.audio.SoundPlayer;
import dev.dualcam.service.audio.Speaker;
import dev.dualcam.ui.kit.ScreenContext;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Texts;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The state of the front panel, for whichever emulator is the window's camera. */
final class FrontPanelModel {
    private static final Texts TEXT = Texts.of(FrontPanelModel.class);
    private static final double COVERED_LIGHT = 0.001;

    final BooleanProperty available = new SimpleBooleanProperty();
    final BooleanProperty hasSnapshotButton = new SimpleBooleanProperty();
    final BooleanProperty lensCovered = new SimpleBooleanProperty();
    final ObjectProperty<PanelDisplay> display = new SimpleObjectProperty<>(PanelDisplay.BLANK);
    final ObservableValue<String> advice = display.map(FrontPanelModel::advice);
    /** Why nothing can be heard, or empty. */
    final StringProperty soundProblem = new SimpleStringProperty("");

    private final ScreenContext context;
    private final SoundPlayer player;
    private final DoubleSupplier clockSeconds;
    private final InvalidationListener onCamera = changed -> follow();
    private @Nullable PanelDriver driver;

    FrontPanelModel(ScreenContext context, Speaker speaker, DoubleSupplier clockSeconds) {
        this.context = context;
        this.clockSeconds = clockSeconds;
        player = new SoundPlayer(speaker);
        player.onFailure(failure -> Tasks.onFxThread(() -> soundProblem.set(Failures.describe(failure))));
        lensCovered.addListener(
                (property, was, covered) -> drive(panel -> panel.setLight(covered ? COVERED_LIGHT : 1)));
        context.camera().addListener(onCamera);
        follow();
    }

    void setPressed(PanelButton button, boolean down) {
        drive(panel -> panel.setPressed(button, down));
    }

    /** A CPiA's only button. */
    void pressSnapshotButton() {
        emulator(CpiaEmulator.class).ifPresent(CpiaEmulator::pressButton);
    }

    /** Out of sight, the camera neither beeps nor keeps its lens covered, since neither would explain itself. */
    void setOnShow(boolean onShow) {
        lensCovered.set(false);
        drive(panel -> panel.setAudible(onShow));
    }

    void close() {
        context.camera().removeListener(onCamera);
        letGo();
        player.close();
    }

    private void follow() {
        letGo();
        driver = emulator(Stv0680Emulator.class)
                .map(camera -> new PanelDriver(camera, context, player, clockSeconds, display::set))
                .orElse(null);
        available.set(driver != null);
        hasSnapshotButton.set(emulator(CpiaEmulator.class).isPresent());
    }

    private <E> Optional<E> emulator(Class<E> type) {
        return Optional.ofNullable(context.camera().get()).flatMap(session -> session.emulator(type));
    }

    private void letGo() {
        lensCovered.set(false);
        drive(PanelDriver::close);
        driver = null;
        display.set(PanelDisplay.BLANK);
    }

    private void drive(Consumer<PanelDriver> action) {
        if (driver != null) {
            action.accept(driver);
        }
    }

    private static String advice(PanelDisplay shown) {
        PanelOption option = shown.option();
        return shown.state() == PanelState.OFFERING && option != null
                ? TEXT.of("offer", option)
                : TEXT.of("state", shown.state());
    }
}
