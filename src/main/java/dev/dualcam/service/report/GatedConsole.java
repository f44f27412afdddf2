package dev.dualcam.service.report;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.CommandConsole;
import dev.dualcam.camera.ErasePermit;
import dev.dualcam.common.Progress;
import dev.dualcam.service.safety.Erasure;
import dev.dualcam.service.safety.Gate;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Sends single commands, and takes each destructive one through the gate. */
public final class GatedConsole {
    private final Gate gate;
    private final boolean mayEndangerCamera;
    private int unsavedAccepted;

    /** Consent to lose {@code unsavedAccepted} entries is used up by the first command that needs it. */
    public GatedConsole(Gate gate, int unsavedAccepted, boolean mayEndangerCamera) {
        this.gate = gate;
        this.unsavedAccepted = unsavedAccepted;
        this.mayEndangerCamera = mayEndangerCamera;
    }

    public static List<String> help(Camera camera) throws CameraException {
        return consoleOf(camera).help();
    }

    public Map<String, String> send(Camera camera, String line, Progress progress) throws IOException {
        CommandConsole.Prepared command = consoleOf(camera).prepare(line);
        OptionalInt atRisk = command.firstEntryAtRisk();
        if (atRisk.isEmpty()) {
            return command.send();
        }
        ErasePermit permit = gate.open(camera, Erasure.from(atRisk.getAsInt()).losing(unsavedAccepted), progress);
        if (command.endangersCamera() && !mayEndangerCamera) {
            throw new CameraException(
                    "That command could leave the camera unusable, so it was not sent. Add --unsafe to send it.");
        }
        unsavedAccepted = 0;
        return command.send(permit);
    }

    private static CommandConsole consoleOf(Camera camera) throws CameraException {
        return camera.require(CommandConsole.class, "takes no single commands");
    }
}
