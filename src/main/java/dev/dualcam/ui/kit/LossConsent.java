package dev.dualcam.ui.kit;

import dev.dualcam.camera.Camera;
import dev.dualcam.common.Progress;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.safety.UnsavedEntriesException;
import java.io.IOException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** Asks the user when the service's gate finds that something would erase entries that are not saved. */
public final class LossConsent {
    private static final Texts TEXTS = Texts.of(LossConsent.class);

    /** Work on the camera's thread that goes through the gate, with the loss that the user has accepted so far. */
    @FunctionalInterface
    public interface Gated<T> {
        T run(Camera camera, int unsavedAccepted, Progress progress) throws IOException;
    }

    private final ScreenContext context;

    LossConsent(ScreenContext context) {
        this.context = context;
    }

    /**
     * Counts the camera's unsaved entries, and asks only if there are some. Unless the user cancels, it then calls
     * {@code proceed} with the number that they agreed to lose, which is 0 after "Save everything first".
     *
     * @param action what will erase them, as the start of a sentence, such as "Starting the webcam"
     */
    public void ask(String action, IntConsumer proceed) {
        Gate gate = Gate.of(context.library());
        Gated<Integer> check = (camera, accepted, progress) -> {
            if (accepted == 0) {
                gate.open(camera, Erasure.all(), progress);
            }
            return accepted;
        };
        attempt(action, TEXTS.get("checking"), check, proceed::accept);
    }

    /** Runs the work as a job. If the gate stops it, asks, and runs it again. A failure becomes a notice. */
    public <T> void attempt(String action, String jobTitle, Gated<T> work, Consumer<T> onDone) {
        CameraSession session = context.camera().get();
        if (session != null) {
            new Attempt<>(session, action, jobTitle, work, onDone).run(0);
        }
    }

    /** It keeps to one session, so that consent given for one camera is never used on another. */
    private final class Attempt<T> {
        private final CameraSession session;
        private final String action;
        private final String jobTitle;
        private final Gated<T> work;
        private final Consumer<T> onDone;

        Attempt(CameraSession session, String action, String jobTitle, Gated<T> work, Consumer<T> onDone) {
            this.session = session;
            this.action = action;
            this.jobTitle = jobTitle;
            this.work = work;
            this.onDone = onDone;
        }

        void run(int accepted) {
            Job<T> job = session.submit((camera, progress) -> work.run(camera, accepted, progress));
            context.tasks().watch(context.jobs().show(jobTitle, job), onDone, failure -> {
                if (failure instanceof UnsavedEntriesException unsaved) {
                    askAbout(unsaved.count());
                } else {
                    context.notices().failure(failure);
                }
            });
        }

        private void askAbout(int unsaved) {
            switch (context.dialogs().confirmLoss(action, unsaved)) {
                case LOSE -> run(unsaved);
                case SAVE_FIRST -> saveFirst();
                case CANCEL -> {}
            }
        }

        private void saveFirst() {
            Saving saving = new Saving(context);
            context.tasks().watch(saving.start(session, saving.everything().withReadTwice(true), false), result -> {
                context.cameraChanged().fire();
                if (result.failures().isEmpty()) {
                    run(0);
                }
            });
        }
    }
}
