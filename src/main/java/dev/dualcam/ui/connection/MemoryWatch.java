package dev.dualcam.ui.connection;

import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.ui.kit.ScreenContext;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;

/** Asks an idle camera each second how full it is, because its shutter still works while it is plugged in. */
public final class MemoryWatch {
    private static final Duration INTERVAL = Duration.seconds(1);

    private static final int PATIENCE_TICKS = 2;

    private final ScreenContext context;
    private final Consumer<Boolean> onAnswer;
    private final ReadOnlyObjectWrapper<Optional<StorageStatus>> status = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final Timeline ticks = new Timeline(new KeyFrame(INTERVAL, event -> askIfIdle()));

    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private boolean asking;
    private int ticksWaited;

    /** {@code onAnswer} learns after each question whether the camera answered. */
    MemoryWatch(ScreenContext context, Consumer<Boolean> onAnswer) {
        this.context = context;
        this.onAnswer = onAnswer;
        ticks.setCycleCount(Animation.INDEFINITE);
        context.camera().subscribe((before, session) -> follow(session));
    }

    public ReadOnlyObjectProperty<Optional<StorageStatus>> status() {
        return status.getReadOnlyProperty();
    }

    /** Whether its owner is using the camera, as for a memo or the self-timer. Jobs may be started, and wait. */
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    private void follow(@Nullable CameraSession session) {
        status.set(Optional.empty());
        asking = false;
        ticks.stop();
        if (session != null && session.offers(Storage.class)) {
            ask(session);
            ticks.play();
        }
    }

    private void askIfIdle() {
        CameraSession session = context.camera().get();
        if (session != null && !session.isBusy()) {
            ask(session);
        } else if (asking && ++ticksWaited == PATIENCE_TICKS) {
            // The driver goes on trying for several seconds, which is too long to say nothing.
            onAnswer.accept(false);
        }
    }

    private void ask(CameraSession session) {
        asking = true;
        ticksWaited = 0;
        Job<StorageStatus> question =
                session.submit((camera, progress) -> camera.storage().status());
        context.tasks()
                .watch(
                        question,
                        now -> {
                            if (isAnswerFrom(session)) {
                                heard(now);
                            }
                        },
                        failure -> {
                            if (isAnswerFrom(session) && failure instanceof LinkException) {
                                onAnswer.accept(false);
                            }
                        });
    }

    private boolean isAnswerFrom(CameraSession session) {
        boolean current = session.equals(context.camera().get());
        asking &= !current;
        return current;
    }

    private void heard(StorageStatus now) {
        if (!status.get().equals(Optional.of(now))) {
            status.set(Optional.of(now));
        }
        onAnswer.accept(true);
    }
}
