package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.RegisterMap;
import java.util.List;
import java.util.Optional;

/** The whole map. */
public final class Stv0974Map {
    public static final RegisterMap MAP = new RegisterMap(
            "stv0974",
            List.of(
                    SystemRegisters.GROUP,
                    OutputChannel.STILL_AND_LIVE.group(
                            "Still and live", CaptureRegisters.STILL_FRAMES, CaptureRegisters.STILL_DELAY),
                    OutputChannel.VIEWFINDER.group("Viewfinder"),
                    ImageRegisters.GROUP,
                    ColourRegisters.GROUP,
                    CaptureRegisters.LAMP,
                    PatchRegisters.GROUP),
            Optional.of(SystemRegisters.MODE),
            ChipMode.names(ChipMode.SLEEP, ChipMode.IDLE));

    private Stv0974Map() {}
}
