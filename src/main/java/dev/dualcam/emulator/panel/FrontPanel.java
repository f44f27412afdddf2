package dev.dualcam.emulator.panel;

import dev.dualcam.emulator.stv0680.CameraBody;
import dev.dualcam.emulator.stv0680.Stv0680Emulator;
import dev.dualcam.media.SoundEvent;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The modes and time-outs of the datasheet's chapter 3. It starts in standby. One thread drives it, and calls
 * {@link #tick} a few dozen times a second. Standby leaves the links awake, since the demo camera is always tethered.
 */
public final class FrontPanel {
    private static final double WAKING_SECONDS = 1;
    private static final double OFFER_SECONDS = 5;
    private static final double IDLE_SECONDS = 30;
    private static final double POWER_DOWN_HOLD_SECONDS = 2;
    private static final int SELF_TIMER_SECONDS = 10;
    private static final int HIGHEST_COUNT = 99;

    private final CameraBody body;
    private final PanelActions actions;
    private final PanelListener listener;
    private final DoubleSupplier clockSeconds;
    private final Set<PanelButton> held = EnumSet.noneOf(PanelButton.class);
    private PanelState state = PanelState.STANDBY;
    private @Nullable PanelOption option;
    private double enteredSeconds;
    /** When the mode button went down, if letting it go is yet to have an effect. */
    private OptionalDouble modePressSeconds = OptionalDouble.empty();
    /** Clip frames taken or timer beeps given in this state. */
    private int steps;

    private int memosPlayed;
    private double memoSeconds;

    public FrontPanel(Stv0680Emulator camera, PanelListener listener, DoubleSupplier clockSeconds) {
        this.listener = listener;
        this.clockSeconds = clockSeconds;
        body = camera.body();
        actions = new PanelActions(camera, listener);
    }

    public PanelDisplay display() {
        String text =
                switch (state) {
                    case STANDBY -> PanelDisplay.BLANK.text();
                    case WAKING ->
                        (body.isLowResolution() ? PanelOption.LOW_RESOLUTION : PanelOption.HIGH_RESOLUTION).code();
                    case READY, CAPTURING, WEBCAM ->
                        String.format(Locale.ROOT, "%02d", Math.min(HIGHEST_COUNT, body.picturesLeft()));
                    default -> Objects.requireNonNull(option).code();
                };
        return new PanelDisplay(state, option, text);
    }

    public void press(PanelButton button) {
        tick();
        if (!held.add(button)) {
            return;
        }
        showButtons();
        if (button == PanelButton.SHUTTER) {
            pressShutter();
        } else if (state == PanelState.STANDBY) {
            enter(PanelState.WAKING, null);
            actions.sound(SoundEvent.POWER_ON);
        } else if (state == PanelState.PLAYING) {
            listener.hush();
            enter(PanelState.OFFERING, PanelOption.PLAY);
        } else if (heedsMode()) {
            modePressSeconds = OptionalDouble.of(clockSeconds.getAsDouble());
        }
    }

    public void release(PanelButton button) {
        tick();
        held.remove(button);
        showButtons();
        if (button == PanelButton.MODE && modePressSeconds.isPresent()) {
            modePressSeconds = OptionalDouble.empty();
            if (heedsMode()) {
                PanelOption.after(option, body).ifPresentOrElse(next -> enter(PanelState.OFFERING, next), this::rest);
            }
        } else if (button == PanelButton.SHUTTER && state == PanelState.RECORDING) {
            actions.storeMemo(elapsedSeconds());
            rest();
        } else if (button == PanelButton.SHUTTER && state == PanelState.CAPTURING) {
            endClip();
        }
    }

    /** Does whatever has fallen due. */
    public void tick() {
        if (body.isInVideo() != (state == PanelState.WEBCAM)) {
            enter(state == PanelState.WEBCAM ? PanelState.READY : PanelState.WEBCAM, null);
        }
        if (state.isBusy() && !body.isOccupied()) {
            cutShort();
        }
        double heldSeconds = clockSeconds.getAsDouble() - modePressSeconds.orElse(Double.POSITIVE_INFINITY);
        if (heedsMode() && heldSeconds > POWER_DOWN_HOLD_SECONDS) {
            sleep();
        }
        switch (state) {
            case WAKING -> after(WAKING_SECONDS, this::rest);
            case READY -> after(IDLE_SECONDS, this::sleep);
            case OFFERING, CONFIRMING -> after(OFFER_SECONDS, this::rest);
            case RECORDING -> after(actions.memoRoomSeconds(), this::endMemoForWantOfRoom);
            case PLAYING -> after(memoSeconds, this::endPlayback);
            case CAPTURING -> captureDueFrames();
            case COUNTING_DOWN -> countDown();
            case STANDBY, WEBCAM -> {}
        }
    }

    /** A host has cancelled. What was recorded so far is kept, which is a guess. */
    private void cutShort() {
        if (state == PanelState.RECORDING) {
            actions.storeMemo(elapsedSeconds());
        }
        listener.hush();
        rest();
    }

    private void pressShutter() {
        // A host may have changed the memory since the option was offered.
        PanelOption chosen = option != null && option.appliesTo(body) ? option : null;
        if (state == PanelState.WAKING || state == PanelState.READY) {
            actions.takePicture();
            rest();
        } else if (state == PanelState.PLAYING) {
            playNextMemo();
        } else if (state == PanelState.OFFERING && chosen != null) {
            select(chosen);
        } else if (state == PanelState.CONFIRMING && chosen != null) {
            actions.delete(chosen);
            rest();
        }
    }

    private void select(PanelOption chosen) {
        switch (chosen) {
            case RECORD -> enter(PanelState.RECORDING, chosen);
            case PLAY -> playNextMemo();
            case CONTINUOUS -> enter(PanelState.CAPTURING, chosen);
            case SELF_TIMER -> enter(PanelState.COUNTING_DOWN, chosen);
            case DELETE_MEMO, DELETE_PICTURE, DELETE_CLIP, CLEAR -> {
                actions.sound(SoundEvent.CONFIRM_ACTION);
                enter(PanelState.CONFIRMING, chosen);
            }
            case HIGH_RESOLUTION, LOW_RESOLUTION -> {
                actions.setLowResolution(chosen == PanelOption.LOW_RESOLUTION);
                rest();
            }
        }
        tick();
    }

    private void playNextMemo() {
        OptionalDouble seconds = actions.playMemo(memosPlayed++);
        memoSeconds = seconds.orElse(0);
        enter(seconds.isPresent() ? PanelState.PLAYING : PanelState.OFFERING, PanelOption.PLAY);
    }

    private void endPlayback() {
        if (held.contains(PanelButton.SHUTTER)) {
            playNextMemo();
        } else {
            enter(PanelState.OFFERING, PanelOption.PLAY);
        }
    }

    private void endMemoForWantOfRoom() {
        if (actions.memoRoomSeconds() > 0) {
            actions.storeMemo(actions.memoRoomSeconds());
        }
        actions.sound(SoundEvent.MEMORY_FULL);
        rest();
    }

    private void captureDueFrames() {
        while (state == PanelState.CAPTURING && steps <= elapsedSeconds() * actions.clipFramesPerSecond()) {
            if (body.takeClipFrame(steps++ == 0) == CameraBody.Shot.FULL) {
                actions.sound(SoundEvent.MEMORY_FULL);
                endClip();
            }
        }
    }

    private void endClip() {
        listener.memoryChanged();
        rest();
    }

    private void countDown() {
        if (elapsedSeconds() >= SELF_TIMER_SECONDS) {
            actions.takePicture();
            rest();
        } else if (elapsedSeconds() >= steps) {
            steps = (int) elapsedSeconds() + 1;
            actions.sound(steps < SELF_TIMER_SECONDS ? SoundEvent.SELF_TIMER_1 : SoundEvent.SELF_TIMER_2);
        }
    }

    private boolean heedsMode() {
        return switch (state) {
            case WAKING, READY, OFFERING, CONFIRMING -> true;
            default -> false;
        };
    }

    private void sleep() {
        modePressSeconds = OptionalDouble.empty();
        enter(PanelState.STANDBY, null);
        actions.sound(SoundEvent.POWER_OFF);
    }

    private void rest() {
        enter(PanelState.READY, null);
    }

    private void enter(PanelState next, @Nullable PanelOption nextOption) {
        if (state.isBusy() != next.isBusy()) {
            body.setOccupied(next.isBusy());
        }
        state = next;
        option = nextOption;
        enteredSeconds = clockSeconds.getAsDouble();
        steps = 0;
        if (nextOption != PanelOption.PLAY) {
            memosPlayed = 0;
        }
    }

    private void after(double seconds, Runnable action) {
        if (elapsedSeconds() >= seconds) {
            action.run();
        }
    }

    private double elapsedSeconds() {
        return clockSeconds.getAsDouble() - enteredSeconds;
    }

    private void showButtons() {
        body.showButtons(held.contains(PanelButton.MODE), held.contains(PanelButton.SHUTTER));
    }
}
