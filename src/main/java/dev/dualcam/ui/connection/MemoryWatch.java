package dev.dualcam.ui.connection;

import dev.dualcam.camera.Storage;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.link.LinkException;
import dev.dualcam.service.CameraSession;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Timer;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/**
 * Asks the camera each second how full it is, because its buttons still work while it is plugged in. The question is one
 * that a busy camera answers, so it never disturbs a memo or the self-timer.
 */
public final class MemoryWatch {
    private static final Duration INTERVAL = Duration.ofSeconds(1);

    /** Longer than a slow serial reply, and far shorter than the driver goes on trying. */
    private static final Duration PATIENCE = Duration.ofMillis(2500);

    private final CameraContext context;
    private final Consumer<Boolean> onAnswer;
    private final ReadOnlyObjectWrapper<Optional<StorageStatus>> status = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
    private final Timer ticks;
    private final Timer overdue;

    /** {@code onAnswer} learns after each question whether the camera answered. */
    MemoryWatch(CameraContext context, Consumer<Boolean> onAnswer) {
        this.context = context;
        this.onAnswer = onAnswer;
        ticks = context.tasks().timer(this::askUnlessWorking);
        overdue = context.tasks().timer(() -> onAnswer.accept(false));
        context.camera().subscribe((before, session) -> follow(session));
    }

    /** As it was when the camera was last idle. */
    public ReadOnlyObjectProperty<Optional<StorageStatus>> status() {
        return status.getReadOnlyProperty();
    }

    /** Whether its owner is using the camera, as for a memo or the self-timer. Jobs may be started, and wait. */
    public ReadOnlyBooleanProperty busy() {
        return busy.getReadOnlyProperty();
    }

    private void follow(@Nullable CameraSession session) {
        ticks.stop();
        overdue.stop();
        status.set(Optional.empty());
        busy.set(false);
        if (session != null && session.offers(Storage.class)) {
            session.onWaiting(waiting -> context.tasks().later(() -> ifCurrent(session, () -> busy.set(waiting))));
            ask(session);
            ticks.every(INTERVAL);
        }
    }

    private void askUnlessWorking() {
        CameraSession session = context.camera().get();
        if (session != null && !session.isBusy()) {
            ask(session);
        }
    }

    private void ask(CameraSession session) {
        // A job that was queued first may be waiting for the camera, and then the question is not overdue.
        if (!session.isBusy()) {
            overdue.once(PATIENCE);
        }
        context.tasks()
                .watch(
                        session.submit((camera, progress) -> camera.storage().statusIfIdle()),
                        now -> ifCurrent(session, () -> heard(now)),
                        failure -> ifCurrent(session, () -> failed(failure)));
    }

    private void ifCurrent(CameraSession session, Runnable action) {
        if (session.equals(context.camera().get())) {
            action.run();
        }
    }

    private void heard(Optional<StorageStatus> now) {
        overdue.stop();
        if (now.isPresent() && !status.get().equals(now)) {
            status.set(now);
        }
        busy.set(now.isEmpty());
        onAnswer.accept(true);
    }

    private void failed(Throwable failure) {
        overdue.stop();
        if (failure instanceof LinkException) {
            busy.set(false);
            onAnswer.accept(false);
        }
    }
}
