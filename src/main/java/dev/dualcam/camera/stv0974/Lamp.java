package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ColourRegisters;
import java.io.IOException;

/** The torch and the flash on pin DIO12, by the sequences that follow datasheet table 33. */
final class Lamp {
    private final ModuleRegisters chip;

    Lamp(ModuleRegisters chip) {
        this.chip = chip;
    }

    /** Lights a torch that is active high. The chip must be idle. */
    void lightTorch() throws IOException {
        chip.set(CaptureRegisters.TORCH_PAD, CaptureRegisters.PAD_ENABLED);
        chip.set(CaptureRegisters.TORCH, CaptureRegisters.TORCH_HIGH);
    }

    /** Table 33 allows this register only in idle mode, but the sequence below it puts the torch out in any. */
    void extinguishTorch() throws IOException {
        Register level = CaptureRegisters.TORCH.register();
        chip.writeInAnyMode(level, CaptureRegisters.TORCH.insert(chip.read(level), CaptureRegisters.TORCH_LOW));
    }

    /**
     * Takes one picture with the pulse that the flash registers describe. There is no time for exposure or colour to
     * settle, so the delay is set to none and an automatic white balance to daylight.
     */
    void flash() throws IOException {
        chip.enter(ChipMode.IDLE);
        chip.set(CaptureRegisters.STILL_DELAY, 0);
        if (chip.get(ColourRegisters.WHITE_BALANCE) == ColourRegisters.BALANCE_AUTOMATIC) {
            chip.set(ColourRegisters.WHITE_BALANCE, ColourRegisters.BALANCE_DAYLIGHT);
        }
        chip.enter(ChipMode.FLASH);
    }
}
