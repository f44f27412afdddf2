package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.LiveMode;
import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ImageSize;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.common.Ids;
import java.util.ArrayList;
import java.util.List;

/** One live mode, and how the chip is put into it. */
record Shooting(LiveMode liveMode, ChipMode mode, RegisterValues values) {
    /** Every way to get pictures, with the size that the registers hold first. */
    static List<Shooting> all(RegisterValues values, boolean hasLamp) {
        Field size = OutputChannel.STILL_AND_LIVE.size();
        List<Shooting> all = new ArrayList<>();
        for (ImageSize standard : ImageSize.values()) {
            all.add(of(Ids.of(standard), standard.label(), ChipMode.LIVE, values.with(size, standard.code())));
        }
        all.add(of("custom", "Custom size", ChipMode.LIVE, values.with(size, ImageSize.CUSTOM_CODE)));
        all.add(0, all.remove(values.get(size)));
        all.add(of("viewfinder", "Viewfinder", ChipMode.VIEWFINDER, values));
        all.add(of("still", "Stills", ChipMode.CAPTURE, values.with(CaptureRegisters.STILL_FRAMES, 1)));
        if (hasLamp) {
            all.add(of("flash", "Stills with flash", ChipMode.FLASH, values));
        }
        return all;
    }

    private static Shooting of(String id, String label, ChipMode mode, RegisterValues values) {
        OutputChannel channel = OutputChannel.of(mode);
        FrameSize size = channel.frameSize(values);
        // A flash gun should fire only when someone asks for a picture.
        LiveMode.Kind kind =
                switch (mode) {
                    case FLASH -> LiveMode.Kind.SINGLE_SHOTS;
                    case CAPTURE -> LiveMode.Kind.PREVIEW;
                    default -> LiveMode.Kind.VIDEO;
                };
        return new Shooting(
                new LiveMode(id, label, size.width(), size.height(), channel.framesPerSecond(values), kind),
                mode,
                values);
    }
}
