package dev.dualcam.service.sounds;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.camera.SoundMemory;
import dev.dualcam.camera.StorageStatus;
import dev.dualcam.common.Progress;
import dev.dualcam.media.CameraSounds;
import dev.dualcam.media.Megabits;
import dev.dualcam.media.SampleEncoding;
import dev.dualcam.media.SoundEvent;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import dev.dualcam.sound.BankSound;
import dev.dualcam.sound.SoundBank;
import dev.dualcam.sound.SoundEdit;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;

/** Sends a bank: only if it fits, only if the user has opted in, and only through the gate. For the camera's thread. */
public final class BankSender {
    private static final String LACK = "cannot hold custom sounds";

    /** The gate's part of the whole, if it has pictures to compare. */
    private static final double CHECKING_SHARE = 0.3;

    private final Gate gate;
    private final boolean optedIn;

    /** {@code optedIn} is the user's consent to try the unconfirmed layout on a camera that is not simulated. */
    public BankSender(Gate gate, boolean optedIn) {
        this.gate = gate;
        this.optedIn = optedIn;
    }

    /** What the bank would cost this camera, or a refusal if it cannot hold it. */
    public static BankCost requireFit(SoundBank bank, Camera camera) throws IOException {
        camera.require(SoundMemory.class, LACK);
        BankCost cost =
                BankCost.of(bank, Megabits.ofBytes(camera.storage().status().memoryBytes()));
        cost.requireFit();
        return cost;
    }

    /** The sounds that the camera holds, as a bank. */
    public static SoundBank fetch(Camera camera, Progress progress) throws IOException {
        Map<SoundEvent, BankSound> sounds = new EnumMap<>(SoundEvent.class);
        camera.require(SoundMemory.class, LACK)
                .read(progress)
                .samples()
                .forEach((event, samples) -> sounds.put(
                        event,
                        new BankSound("From the camera", SampleEncoding.UNSIGNED.decode(samples), SoundEdit.NONE)));
        return new SoundBank(sounds);
    }

    /**
     * Sends the bank, and returns the camera's state afterwards. No entry is meant to be lost; but the layout is a
     * guess, so the gate treats them all as if they would be.
     *
     * @param unsavedAccepted how many entries with no saved copy the user has agreed to put at risk
     */
    public StorageStatus send(SoundBank bank, Camera camera, int unsavedAccepted, Progress progress)
            throws IOException {
        requireFit(bank, camera);
        if (!optedIn && !camera.identity().simulated()) {
            throw new CameraException("Sending sounds to a physical camera is off, because the way they are sent is a"
                    + " guess that no camera has confirmed. To try it, add --unconfirmed, or turn it on in Settings.");
        }
        CameraSounds sounds = bank.forCamera();
        double checking = camera.storage().status().entryCount() > unsavedAccepted ? CHECKING_SHARE : 0;
        ErasePermit permit = gate.open(camera, Erasure.all().losing(unsavedAccepted), progress.part(0, checking));
        camera.require(SoundMemory.class, LACK).send(sounds, permit, progress.part(checking, 1));
        return camera.storage().status();
    }
}
