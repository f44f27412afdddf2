package dev.dualcam.service.registers;

import dev.dualcam.camera.Camera;
import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.registers.Assignment;
import dev.dualcam.camera.registers.FrameCalibration;
import dev.dualcam.camera.registers.InitTable;
import dev.dualcam.camera.registers.Patches;
import dev.dualcam.camera.registers.RegisterFile;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Registers;
import dev.dualcam.camera.registers.WritePlan;
import dev.dualcam.common.Destinations;
import dev.dualcam.common.DurableFiles;
import dev.dualcam.emulator.stv0502.Stv0502Emulator;
import dev.dualcam.format.image.PgmReader;
import dev.dualcam.service.CameraSession;
import dev.dualcam.service.Job;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** One chip's registers, for the length of one job on its camera's thread. */
public final class RegisterEditor {
    private static final int MOST_SIMULATED_CAPTURES = 5;

    private final CameraSession session;
    private final Camera camera;
    private final Registers registers;

    /** Work at the desk. */
    @FunctionalInterface
    public interface Action {
        void run(RegisterEditor desk) throws IOException;
    }

    private RegisterEditor(CameraSession session, Camera camera) throws CameraException {
        this.session = session;
        this.camera = camera;
        this.registers = camera.require(
                Registers.class, "has no registers to set. They are for the STV0974 and the STV0502; try demo:stv0974");
    }

    /** Does the action, then reads all the registers. */
    public static Job<RegisterReading> submit(CameraSession session, Action action) {
        return session.submit((camera, progress) -> {
            RegisterEditor desk = new RegisterEditor(session, camera);
            action.run(desk);
            return desk.read();
        });
    }

    /** Whether this camera can capture its own frames to calibrate with. */
    public static boolean capturesItself(CameraSession session) {
        return session.emulator(Stv0502Emulator.class).isPresent();
    }

    /** Makes the assignments in order. If one is wrong, or forbidden in the mode reached by then, none is made. */
    public void set(List<Assignment> assignments) throws IOException {
        RegisterReading now = read();
        WritePlan.of(now.map(), now.state(), now.values(), assignments).run(registers);
    }

    public void reset() throws IOException {
        registers.reset();
    }

    /** Loads a file of settings, passing through whichever modes they need. A wrong file changes nothing. */
    public void load(Path file) throws IOException {
        RegisterValues present = registers.readAll();
        registers.change(present, RegisterFile.load(file, registers.map(), present));
    }

    public void save(Path file) throws IOException {
        Destinations.createFolderFor(file);
        RegisterFile.save(file, registers.map(), registers.readAll());
    }

    public void export(Path file) throws IOException {
        Destinations.createFolderFor(file);
        DurableFiles.replace(
                file, InitTable.format(registers.map(), registers.readAll()).getBytes(StandardCharsets.UTF_8));
    }

    /** Returns how many patches the file held. */
    public int patch(Path file) throws IOException {
        return camera.require(Patches.class, "takes no firmware patches").load(file);
    }

    /** Calibrates from a binary PGM that was captured with the present settings. */
    public FrameCalibration.Outcome calibrate(Path frame) throws IOException {
        return calibration().calibrate(PgmReader.read(frame));
    }

    /** Calibrates from the emulator's own frames, for as many rounds as it takes. */
    public FrameCalibration.Outcome calibrateFromEmulator() throws IOException {
        FrameCalibration calibration = calibration();
        Stv0502Emulator emulator = session.emulator(Stv0502Emulator.class)
                .orElseThrow(() -> new CameraException("Calibration needs a captured frame. Give a binary PGM file."));
        FrameCalibration.Outcome outcome = calibration.calibrate(emulator.capture());
        for (int captures = 1; !outcome.settled() && captures < MOST_SIMULATED_CAPTURES; captures++) {
            outcome = calibration.calibrate(emulator.capture());
        }
        return outcome;
    }

    private RegisterReading read() throws IOException {

        return new RegisterReading(registers.map(), registers.state(), registers.readAll());
    }

    private FrameCalibration calibration() throws CameraException {
        return camera.require(FrameCalibration.class, "needs no calibration");
    }
}
