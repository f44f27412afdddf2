package dev.dualcam.camera.stv0974.map;

import static dev.dualcam.camera.stv0974.map.ChipMode.CAPTURE;
import static dev.dualcam.camera.stv0974.map.ChipMode.IDLE;
import static dev.dualcam.camera.stv0974.map.ChipMode.LIVE;
import static dev.dualcam.camera.stv0974.map.ChipMode.SLEEP;

import dev.dualcam.camera.CameraException;
import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.registers.Quantity;
import dev.dualcam.camera.registers.Register;
import dev.dualcam.camera.registers.RegisterGroup;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.registers.Setting;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The chip keeps two sets of output registers: one for stills and live video, one for the viewfinder (table 28). */
public record OutputChannel(Field frameRate, Field size, Field format, Gamma gamma, Scaler scaler) {
    private static final Quantity FRAME_RATES = Quantity.range(1, 120).scaled("fps", 0, 0.25);
    private static final int FIFTEEN_FPS = 60;
    private static final int JPEG_WIDTH_STEP_PIXELS = 16;
    private static final NamedCodes FORMATS =
            NamedCodes.of(OutputFormat.values(), OutputFormat::code, OutputFormat::name);
    private static final List<String> NOT_LIVE = ChipMode.names(SLEEP, IDLE, ChipMode.VIEWFINDER);
    private static final List<String> NOT_VIEWFINDER = ChipMode.names(SLEEP, IDLE, LIVE, CAPTURE);

    public static final OutputChannel STILL_AND_LIVE = new OutputChannel(
            Register.at(0xA100, "Still and live frame rate", FIFTEEN_FPS)
                    .in(NOT_LIVE)
                    .bits(7, 0, "frame-rate", "Frame rate", FRAME_RATES),
            Register.at(0xA101, "Still and live size", ImageSize.VGA.code())
                    .in(ChipMode.STABLE)
                    .bits(2, 0, "size", "Size", ImageSize.choices()),
            Register.at(0xA102, "Still and live format", OutputFormat.JPEG.code())
                    .in(NOT_LIVE)
                    .bits(2, 0, "format", "Format", FORMATS),
            Gamma.at(0xA300, "", "Still and live", 3),
            Scaler.at(0x8069, "", "Still and live", ImageSize.VGA, ScaleFactor.X1));

    /** The datasheet prints the format's index as C107, a slip for A107. */
    public static final OutputChannel VIEWFINDER = new OutputChannel(
            Register.at(0xA105, "Viewfinder frame rate", FIFTEEN_FPS)
                    .in(NOT_VIEWFINDER)
                    .bits(7, 0, "viewfinder-frame-rate", "Frame rate", FRAME_RATES),
            Register.at(0xA106, "Viewfinder size", ImageSize.SUBQCIF.code())
                    .in(ChipMode.STABLE)
                    .bits(2, 0, "viewfinder-size", "Size", ImageSize.choices()),
            Register.at(0xA107, "Viewfinder format", OutputFormat.UYVY.code())
                    .in(NOT_VIEWFINDER)
                    .bits(2, 0, "viewfinder-format", "Format", FORMATS),
            Gamma.at(0xA303, "viewfinder-", "Viewfinder", 4),
            Scaler.at(0x8064, "viewfinder-", "Viewfinder", ImageSize.QQVGA, ScaleFactor.X4));

    public static OutputChannel of(ChipMode mode) {
        return mode == ChipMode.VIEWFINDER ? VIEWFINDER : STILL_AND_LIVE;
    }

    /** The chip treats anything faster than 30 frames a second as 30. */
    public double framesPerSecond(RegisterValues values) {
        return FRAME_RATES.value(Math.max(1, Math.min(FRAME_RATES.highest(), values.get(frameRate))));
    }

    public FrameSize frameSize(RegisterValues values) {
        return ImageSize.of(values.get(size))
                .map(ImageSize::size)
                .orElseGet(() -> new FrameSize(values.get(scaler.width()), values.get(scaler.height())));
    }

    /** A reserved code counts as JPEG; {@link #check} refuses one. */
    public OutputFormat outputFormat(RegisterValues values) {
        return Arrays.stream(OutputFormat.values())
                .filter(candidate -> candidate.code() == values.get(format))
                .findFirst()
                .orElse(OutputFormat.JPEG);
    }

    public boolean isCustom(RegisterValues values) {
        return values.get(size) == ImageSize.CUSTOM_CODE;
    }

    /** Whether the scaler's own registers can make this channel's size in its format. */
    public boolean canScale(RegisterValues values) {
        return outputFormat(values) != OutputFormat.JPEG || frameSize(values).width() % JPEG_WIDTH_STEP_PIXELS == 0;
    }

    /** Refuses settings from which the chip cannot make a picture. */
    public void check(RegisterValues values) throws IOException {
        for (Field field : isCustom(values) ? List.of(format, scaler.width(), scaler.height()) : List.of(format)) {
            if (!field.scale().allows(values.get(field))) {
                throw field.refusal(field.show(values));
            }
        }
        if (outputFormat(values) == OutputFormat.JPEG) {
            Squeeze.check(values);
        }
        if (isCustom(values) && !canScale(values)) {
            throw new CameraException("A JPEG of a custom or zoomed size must be a multiple of 16 pixels wide, and this"
                    + " one is " + frameSize(values).width() + ". Choose another size or format.");
        }
    }

    RegisterGroup group(String title, Setting... extras) {
        return new RegisterGroup(
                title,
                Stream.of(
                                List.<Setting>of(frameRate, size, format),
                                List.of(extras),
                                scaler.settings(),
                                gamma.settings())
                        .flatMap(List::stream)
                        .toList());
    }
}
