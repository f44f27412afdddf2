package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.LiveSource;
import dev.dualcam.camera.LiveStream;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import java.io.IOException;
import java.time.Duration;
import java.util.List;

/** Pictures from the chip, in the format and at the rate that its registers hold. */
final class ModuleLiveSource implements LiveSource {
    private final ModuleRegisters chip;
    private final ModuleBus bus;
    private final Duration patience;

    ModuleLiveSource(ModuleRegisters chip, ModuleBus bus, Duration patience) {
        this.chip = chip;
        this.bus = bus;
        this.patience = patience;
    }

    @Override
    public List<LiveMode> modes() {
        return Shooting.all(chip.known(), bus.hasLamp()).stream()
                .map(Shooting::liveMode)
                .toList();
    }

    @Override
    public LiveStream start(LiveMode mode) throws IOException {
        Shooting shooting = Shooting.all(chip.readAll(), bus.hasLamp()).stream()
                .filter(candidate -> candidate.liveMode().id().equals(mode.id()))
                .findFirst()
                .orElseThrow(() -> new CameraException("This STV0974 has no mode called " + mode.id() + "."));
        ModuleStream stream = new ModuleStream(chip, bus, shooting.mode(), patience);
        try {
            stream.restart(shooting.values());
            return stream;
        } catch (IOException failure) {
            stream.close();
            throw failure;
        }
    }
}
