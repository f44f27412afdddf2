package dev.dualcam.ui.sounds;

import static dev.dualcam.ui.sounds.BankViewModel.TEXTS;

import dev.dualcam.camera.SoundMemory;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.media.Megabits;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.service.sounds.BankCost;
import dev.dualcam.service.sounds.BankSender;
import dev.dualcam.service.sounds.CameraRoom;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.ui.kit.CameraContext;
import dev.dualcam.ui.kit.Dialogs;
import dev.dualcam.ui.kit.LossConsent;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The bank against a camera: what it would cost, sending it, and fetching the sounds that the camera has. */
final class SendViewModel {

    private final CameraContext context;
    private final BankViewModel model;
    private final ObjectProperty<Integer> memoryMbit = new SimpleObjectProperty<>(Megabits.LARGE);
    private final ObjectProperty<Optional<CameraRoom>> room = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectBinding<BankCost> cost;

    SendViewModel(CameraContext context, BankViewModel model) {
        this.context = context;
        this.model = model;
        cost = Bindings.createObjectBinding(
                () -> BankCost.of(model.bank(), memoryMbit.get()), model.current(), memoryMbit);
        context.camera().addListener((property, before, session) -> followCamera());
    }

    /** The memory that the meter reckons with. It starts as the camera's. */
    ObjectProperty<Integer> memoryMbit() {
        return memoryMbit;
    }

    /** The connected camera's memory, once it is known. */
    ObservableValue<Optional<CameraRoom>> room() {
        return room;
    }

    ObservableValue<BankCost> cost() {
        return cost;
    }

    /** A bank that does not fit is refused before any question is asked. */
    void send() {
        SoundBank bank = model.bank();
        readyCamera().ifPresent(session -> {
            Job<BankCost> fit = session.submit((camera, progress) -> BankSender.requireFit(bank, camera));
            context.tasks().watch(fit, fitting -> {
                if (session.isSimulated() || optIn()) {
                    start(bank, session.isSimulated() ? "sent.simulated" : "sent");
                }
            });
        });
    }

    void fetch() {
        readyCamera().ifPresent(session -> {
            Job<SoundBank> job = context.jobs().show(TEXTS.get("fetching"), session.submit(BankSender::fetch));
            context.tasks().watch(job, this::showFetched);
        });
    }

    private void showFetched(SoundBank fetched) {
        if (fetched.sounds().isEmpty()) {
            context.notices().info(TEXTS.get("fetched.none"));
        } else {
            model.change(fetched);
        }
    }

    private void start(SoundBank bank, String doneKey) {
        BankSender sender = new BankSender(Gate.of(context.library()), hasOptedIn());
        LossConsent.Gated<StorageStatus> work = (camera, unsavedAccepted, progress) -> {
            try {
                return sender.send(bank, camera, unsavedAccepted, progress);
            } finally {
                // Even a send that fails may have changed the room for pictures.
                context.cameraChanged().fire();
            }
        };
        Consumer<StorageStatus> report =
                status -> context.notices().success(TEXTS.count(doneKey, status.picturesLeft()));
        context.consent().attempt(TEXTS.get("send.action"), TEXTS.get("sending"), work, report);
    }

    private boolean optIn() {
        Dialogs dialogs = context.dialogs();
        if (!hasOptedIn()
                && dialogs.confirm(TEXTS.get("opt.in.heading"), TEXTS.get("opt.in.message"), TEXTS.get("opt.in"))) {
            context.settings().update(now -> now.with(now.camera().withUnconfirmedSounds(true)));
        }
        return hasOptedIn();
    }

    private boolean hasOptedIn() {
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

    /** Asks the camera how full it is. */
    void followCamera() {
        room.set(Optional.empty());
        soundCamera().ifPresent(session -> {
            Job<CameraRoom> job = session.submit((camera, progress) -> CameraRoom.of(camera.storage()));
            // The Camera screen reports a camera that does not answer; the meter just stays as it is.
            context.tasks().watch(job, this::reckonWith, failure -> {});
        });
    }

    private void reckonWith(CameraRoom found) {
        memoryMbit.set(Megabits.ofBytes(found.status().memoryBytes()));
        room.set(Optional.of(found));
    }
}
