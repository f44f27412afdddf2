package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.Control;
import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ColourRegisters;
import dev.dualcam.camera.stv0974.map.Gamma;
import dev.dualcam.camera.stv0974.map.ImageRegisters;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.OutputFormat;
import dev.dualcam.camera.stv0974.map.Squeeze;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The registers that are worth turning while watching the picture. The register panel has the rest. */
final class Knobs {
    private static final NamedCodes MAINS = NamedCodes.of(Map.of(50, "50 Hz", 60, "60 Hz"));

    private Knobs() {}

    static List<Knob> of(ChipMode mode, RegisterValues values) {
        List<Knob> knobs = new ArrayList<>(of(OutputChannel.of(mode), values));
        if (mode == ChipMode.CAPTURE) {
            Quantity frames = Quantity.range(1, CaptureRegisters.CONTINUOUS - 1);
            knobs.add(Knob.range(CaptureRegisters.STILL_FRAMES, frames, "Frames in a burst", 0, values)
                    .named(Control.BURST));
        }
        return knobs;
    }

    private static List<Knob> of(OutputChannel channel, RegisterValues values) {
        boolean jpeg = channel.outputFormat(values) == OutputFormat.JPEG;
        return List.of(
                Knob.choice(channel.format(), "Format", values).named("format"),
                jpegControl(values).enabledIf(jpeg),
                jpegAmount(values).enabledIf(jpeg),
                zoom(channel, values),
                Knob.range(
                        ColourRegisters.EXPOSURE,
                        "Exposure (thirds of a stop)",
                        ColourRegisters.NO_COMPENSATION,
                        values),
                Knob.choice(ColourRegisters.METERING, "Metering", values),
                Knob.choice(ColourRegisters.WHITE_BALANCE, "White balance", values),
                Knob.range(channel.gamma().gain(), "Gamma", 0, values)
                        .named("gamma")
                        .enabledIf(values.get(channel.gamma().curve()) != Gamma.S_CURVE),
                Knob.range(ColourRegisters.CONTRAST, "Contrast", 0, values),
                Knob.range(ColourRegisters.SATURATION, "Saturation", 0, values),
                Knob.range(ImageRegisters.SHARPNESS, "Sharpness", 0, values)
                        .enabledIf(values.isOn(ImageRegisters.SHARPENING_ON)),
                Knob.range(ImageRegisters.NOISE_REDUCTION, "Noise reduction", 0, values),
                Knob.toggle(ImageRegisters.MIRROR_HORIZONTAL, "Mirror in the chip", values),
                Knob.toggle(ImageRegisters.MIRROR_VERTICAL, "Upside down", values),
                Knob.choice(ColourRegisters.MAINS, "Mains flicker", MAINS, values),
                Knob.choice(SystemRegisters.INPUT, "Input", values));
    }

    private static Knob jpegControl(RegisterValues values) {
        Field amount = ImageRegisters.JPEG_AMOUNT;
        RegisterValues validEitherWay = values.with(amount, Squeeze.nearest(values.get(amount)));
        return Knob.choice(ImageRegisters.JPEG_BY_SQUEEZE, "JPEG set by", validEitherWay);
    }

    private static Knob jpegAmount(RegisterValues values) {
        Field amount = ImageRegisters.JPEG_AMOUNT;
        return values.isOn(ImageRegisters.JPEG_BY_SQUEEZE)
                ? Knob.range(amount, Quantity.range(Squeeze.LEAST, Squeeze.MOST), "JPEG squeeze", 0, values)
                : Knob.range(amount, "JPEG size (KB)", 0, values);
    }

    private static Knob zoom(OutputChannel channel, RegisterValues values) {
        Zoom zoom = Zoom.of(channel, values);
        List<String> steps = zoom.labels();
        return new Knob(Control.choice("zoom", "Zoom", steps, zoom.step(values)), step -> zoom.at(values, step))
                .enabledIf(steps.size() > 1 && channel.canScale(values));
    }
}
