package dev.dualcam.ui.kit;

import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import java.util.function.IntConsumer;

/** Asks the user before something erases entries that are not saved. The service's gate still has the last word. */
public final class LossConsent {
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
        CameraSession session = context.camera().get();
        if (session == null) {
            return;
        }
        Job<Integer> count =
                session.submit((camera, progress) -> camera.storage().status().entryCount());
        context.tasks().watch(count, unsaved -> {
            if (unsaved == 0 || context.dialogs().confirmLoss(action, unsaved) == Dialogs.LossChoice.LOSE) {
                proceed.accept(unsaved);
            }
        });
    }
}
