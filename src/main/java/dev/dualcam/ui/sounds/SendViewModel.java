package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import dev.dualcam.camera.SoundMemory;
import dev.dualcam.library.Library;
import dev.dualcam.media.StillFormat;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.sounds.BankCost;
import dev.dualcam.service.sounds.BankSender;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.ui.kit.ScreenContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.slf4j.LoggerFactory;

/** The bank against a camera: what it would cost, sending it, and fetching the sounds that the camera has. */
final class SendViewModel {
    private static final List<StillFormat> EITHER_SENSOR = List.of(StillFormat.CIF, StillFormat.VGA);

    private final ScreenContext context;
    private final BankViewModel model;
    private final IntegerProperty memoryMbit = new SimpleIntegerProperty(Collections.max(BankCost.MEMORY_SIZES_MBIT));
    private final ObjectProperty<List<StillFormat>> formats = new SimpleObjectProperty<>(EITHER_SENSOR);
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private final ObjectBinding<BankCost> cost;

    SendViewModel(ScreenContext context, BankViewModel model) {
        this.context = context;
        this.model = model;
        cost = Bindings.createObjectBinding(
                () -> BankCost.of(model.bank(), memoryMbit.get()),
                model.history().current(),
                memoryMbit);
        context.camera().subscribe(session -> followCamera());
    }

    /** The memory that the meter reckons with. It starts as the camera's. */
    IntegerProperty memoryMbit() {
        return memoryMbit;
    }

    /** The two picture formats that the meter counts in. */
    ObservableValue<List<StillFormat>> formats() {
        return formats;
    }

    ObservableValue<BankCost> cost() {
        return cost;
    }

    ReadOnlyBooleanProperty busy() {
        return busy;
    }

    void send() {
        SoundBank bank = model.bank();
        readyCamera()
                .ifPresent(session -> context.tasks()
                        .watch(session.submit((camera, progress) -> BankSender.requireFit(bank, camera)), fitting -> {
                            if (session.isSimulated() || optedIn()) {
                                context.consent()
                                        .ask(TEXTS.get("send.action"), unsaved -> start(session, bank, unsaved));
                            }
                        }));
    }

    void fetch() {
        readyCamera()
                .ifPresent(session -> context.tasks()
                        .watch(
                                context.jobs().show(TEXTS.get("fetching"), session.submit(BankSender::fetch)),
                                fetched -> {
                                    if (fetched.sounds().isEmpty()) {
                                        context.notices().info(TEXTS.get("fetched.none"));
                                    } else {
                                        model.history().change(fetched);
                                    }
                                }));
    }

    private void start(CameraSession session, SoundBank bank, int unsavedAccepted) {
        BankSender sender = new BankSender(
                Gate.of(new Library(context.libraryFolder())),
                context.settings().get().camera().allowUnconfirmedSounds());
        busy.set(true);
        context.tasks()
                .watch(
                        context.jobs().show(TEXTS.get("sending"), sender.send(session, bank, unsavedAccepted)),
                        status -> {
                            finish();
                            String key = session.isSimulated() ? "sent.simulated" : "sent";
                            context.notices().success(TEXTS.count(key, status.picturesLeft()));
                        },
                        failure -> {
                            finish();
                            context.notices().failure(failure);
                        });
    }

    private void finish() {
        busy.set(false);
        context.cameraChanged().fire();
    }

    private boolean optedIn() {
        if (!context.settings().get().camera().allowUnconfirmedSounds()
                && context.dialogs()
                        .confirm(TEXTS.get("opt.in.heading"), TEXTS.get("opt.in.message"), TEXTS.get("opt.in"))) {
            context.settings()
                    .update(settings -> settings.with(settings.camera().withUnconfirmedSounds(true)));
        }
        return context.settings().get().camera().allowUnconfirmedSounds();
    }

    /** The camera, or a notice that says why there is none to talk to. */
    private Optional<CameraSession> readyCamera() {
        Optional<CameraSession> camera = soundCamera();
        if (camera.isEmpty() || context.streaming().get()) {
            context.notices().info(TEXTS.get(camera.isEmpty() ? "camera.none" : "camera.streaming"));
            return Optional.empty();
        }
        return camera;
    }

    private Optional<CameraSession> soundCamera() {
        return Optional.ofNullable(context.camera().get()).filter(session -> session.offers(SoundMemory.class));
    }

    private void followCamera() {
        formats.set(EITHER_SENSOR);
        soundCamera()
                .ifPresent(session -> context.tasks()
                        .watch(
                                session.submit(
                                        (camera, progress) -> camera.storage().status()),
                                status -> {
                                    memoryMbit.set(BankCost.megabitsOf(status));
                                    formats.set(Arrays.stream(StillFormat.values())
                                            .filter(format -> format.fromVgaSensor()
                                                    == status.format().fromVgaSensor())
                                            .toList());
                                },
                                failure -> LoggerFactory.getLogger(SendViewModel.class)
                                        .debug("The meter stays as it is", failure)));
    }
}
