package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;

/** Group 2: corrections, mirror, sharpness and JPEG (table 29). */
public final class ImageRegisters {
    private static final Register DEFECTS =
            Register.at(0xA201, "Defect correction", 0xA7).in(ChipMode.STABLE);
    private static final Register MIRROR =
            Register.at(0xA203, "Mirror", 0).in(ChipMode.names(ChipMode.SLEEP, ChipMode.IDLE));
    private static final Register SHARPENING =
            Register.at(0xA205, "Sharpness enable", 0xFD).in(ChipMode.STABLE);
    private static final Register JPEG =
            Register.at(0xA206, "JPEG control", 0x3E).in(ChipMode.STABLE);

    public static final Field ANTI_VIGNETTING = Register.at(0xA200, "Anti-vignetting", 6)
            .in(ChipMode.STABLE)
            .bits(3, 0, "anti-vignetting", Quantity.range(0, 10).scaled("%", 0, 10));
    public static final Field NOISE_REDUCTION = Register.at(0xA202, "Noise reduction", 0x12)
            .in(ChipMode.STABLE)
            .bits(2, 0, "noise-reduction", Quantity.range(0, 7));
    public static final Field MIRROR_HORIZONTAL = MIRROR.bits(0, 0, "mirror", "Horizontal mirror", NamedCodes.OFF_ON);
    public static final Field MIRROR_VERTICAL = MIRROR.bits(1, 1, "flip", "Vertical mirror", NamedCodes.OFF_ON);
    public static final Field SHARPNESS = Register.at(0xA204, "Sharpness gain", 12)
            .in(ChipMode.STABLE)
            .bits(5, 0, "sharpness", Quantity.range(0, 63));

    /** The format column gives bit 0 as the data bit; the text calls it reserved. */
    public static final Field SHARPENING_ON = SHARPENING.bits(0, 0, "sharpening", "Sharpening", NamedCodes.OFF_ON);

    public static final Field JPEG_BY_SQUEEZE =
            JPEG.bits(7, 7, "jpeg-control", "JPEG control", NamedCodes.from(0, "size", "squeeze"));

    /** Kilobytes or a {@link Squeeze}, as {@link #JPEG_BY_SQUEEZE} says. */
    public static final Field JPEG_AMOUNT =
            JPEG.bits(6, 0, "jpeg", "JPEG size in KB, or squeeze from 2 to 67", Quantity.range(1, 127));

    static final RegisterGroup GROUP = RegisterGroup.of(
            "Image",
            JPEG_BY_SQUEEZE,
            JPEG_AMOUNT,
            MIRROR_HORIZONTAL,
            MIRROR_VERTICAL,
            Scaler.CENTRE_X,
            Scaler.CENTRE_Y,
            SHARPENING_ON,
            SHARPNESS,
            SHARPENING.bits(7, 2, "sharpness-low-peak", "Sharpness low peak", Quantity.range(0, 63)),
            NOISE_REDUCTION,
            ANTI_VIGNETTING,
            DEFECTS.bits(6, 6, "defect-correction", "Defect correction", NamedCodes.OFF_ON),
            DEFECTS.bits(7, 7, "defect-matrix", "Defect matrix", NamedCodes.from(0, "other", "square")),
            DEFECTS.bits(5, 5, "scythe", "Scythe filter", NamedCodes.OFF_ON),
            DEFECTS.bits(4, 3, "scythe-rank", "Scythe rank", Quantity.range(0, 3)),
            DEFECTS.bits(2, 0, "scythe-weight", "Scythe weight", Quantity.range(0, 7)));

    private ImageRegisters() {}
}
