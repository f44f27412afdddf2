package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import java.util.List;

/** The low-level scaler registers of one {@link OutputChannel}, which count only while its size is "custom" (table 34). */
public record Scaler(Field width, Field height, Field factor) {
    /** The chip's coordinates include a border of two pixels around the VGA picture. */
    public static final int BORDER_PIXELS = 2;

    public static final Field CENTRE_X = Register.at(0x8060, "Source centre X", 322)
            .pair()
            .in(ChipMode.STABLE)
            .bits(9, 0, "centre-x", Quantity.range(0, 643).in("pixels"));

    /** Read-only as printed. The default is the printed bits; the text beside them says 242. */
    static final Field CENTRE_Y = Register.at(0x8062, "Source centre Y", 240)
            .pair()
            .in(ChipMode.STABLE)
            .with(Register.Access.READ_ONLY)
            .bits(9, 0, "centre-y", Quantity.range(0, 483).in("pixels"));

    public static final int SIZE_STEP_PIXELS = 8;

    /** The factor is printed as three bits wide, but its code for x2.5 needs a fourth. */
    static Scaler at(int index, String prefix, String name, ImageSize initial, ScaleFactor initialFactor) {
        FrameSize size = initial.size();
        FrameSize largest = ImageSize.VGA.size();
        return new Scaler(
                side(index, name + " custom width", size.width())
                        .bits(9, 0, prefix + "width", "Custom width", pixels(largest.width())),
                side(index + 2, name + " custom height", size.height())
                        .bits(9, 0, prefix + "height", "Custom height", pixels(largest.height())),
                Register.at(index + 4, name + " scaling factor", initialFactor.code())
                        .in(ChipMode.STABLE)
                        .bits(
                                3,
                                0,
                                prefix + "scale",
                                "Custom scaling factor",
                                NamedCodes.of(ScaleFactor.values(), ScaleFactor::code, ScaleFactor::label)));
    }

    List<Setting> settings() {
        return List.of(width, height, factor);
    }

    private static Register side(int index, String name, int initial) {
        return Register.at(index, name, initial).pair().in(ChipMode.STABLE);
    }

    private static Quantity pixels(int most) {
        return Quantity.range(SIZE_STEP_PIXELS, most)
                .multiplesOf(SIZE_STEP_PIXELS)
                .in("pixels");
    }
}
