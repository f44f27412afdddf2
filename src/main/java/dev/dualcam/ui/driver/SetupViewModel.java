package dev.dualcam.ui.driver;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Failures;
import dev.dualcam.service.CameraAddress;
import dev.dualcam.service.Job;
import dev.dualcam.service.doctor.DriverSetup;
import dev.dualcam.service.finder.FoundCamera;
import dev.dualcam.ui.kit.Jobs;
import dev.dualcam.ui.kit.Tasks;
import dev.dualcam.ui.kit.Texts;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;

/** "Set up this camera". It outlives the page, which is built anew if the camera leaves the bus meanwhile. */
public final class SetupViewModel {
    private static final Texts TEXTS = Texts.of(SetupViewModel.class);

    private final Tasks tasks;
    private final Jobs jobs;
    private final Consumer<CameraAddress> onReady;
    private final ReadOnlyBooleanWrapper running = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");

    public SetupViewModel(Tasks tasks, Jobs jobs, Consumer<CameraAddress> onReady) {
        this.tasks = tasks;
        this.jobs = jobs;
        this.onReady = onReady;
    }

    ReadOnlyBooleanProperty running() {
        return running.getReadOnlyProperty();
    }

    /** Why the last try did not work, or nothing. */
    public ReadOnlyStringProperty failure() {
        return failure.getReadOnlyProperty();
    }

    /** For when a camera has opened after all. */
    public void forgetFailure() {
        failure.set("");
    }

    void start(DriverSetup setup, FoundCamera camera) {
        running.set(true);
        forgetFailure();
        Job<FoundCamera> job = Job.start(
                tasks.executor(), progress -> new FoundCamera(camera.name(), setup.run(camera.device(), progress)));
        tasks.watch(
                jobs.show(TEXTS.get("setup.job"), job),
                ready -> {
                    running.set(false);
                    onReady.accept(ready.address());
                },
                reason -> {
                    running.set(false);
                    failure.set(reason instanceof CancelledException ? "" : Failures.describe(reason));
                });
    }
}
