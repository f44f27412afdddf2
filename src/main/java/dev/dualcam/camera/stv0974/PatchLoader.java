package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.registers.Patches;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.stv0974.bus.ModuleBus;
import dev.dualcam.camera.stv0974.map.PatchRegisters;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Loads firmware patches in the order of section 4.9.3.4. If a write fails, patching stays disabled. */
final class PatchLoader implements Patches {
    private final ModuleRegisters chip;
    private final ModuleBus bus;

    PatchLoader(ModuleRegisters chip, ModuleBus bus) {
        this.chip = chip;
        this.bus = bus;
    }

    @Override
    public int load(Path file) throws IOException {
        List<PatchFile.Patch> patches = PatchFile.read(file);
        chip.write(PatchRegisters.ENABLE.register(), PatchRegisters.DISABLED);
        for (int slot = 0; slot < patches.size(); slot++) {
            PatchFile.Patch patch = patches.get(slot);
            writeSlot(PatchRegisters.ADDRESS.register(), slot, patch.address());
            writeSlot(PatchRegisters.OFFSET.register(), slot, PatchRegisters.OFFSET_FLAG | patch.offset());
            for (int i = 0; i < patch.code().size(); i++) {
                bus.write(
                        PatchRegisters.MEMORY_START + patch.offset() + i,
                        patch.code().get(i));
            }
        }
        chip.write(PatchRegisters.ENABLE.register(), PatchRegisters.ENABLED);
        return patches.size();
    }

    private void writeSlot(Register first, int slot, int value) throws IOException {
        for (int offset = 0; offset < first.bytes(); offset++) {
            bus.write(first.index() + slot * PatchRegisters.SLOT_STRIDE + offset, first.byteOf(value, offset));
        }
    }
}
