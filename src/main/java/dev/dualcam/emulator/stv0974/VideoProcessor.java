package dev.dualcam.emulator.stv0974;

import dev.dualcam.camera.registers.Field;
import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.CaptureRegisters;
import dev.dualcam.camera.stv0974.map.ChipMode;
import dev.dualcam.camera.stv0974.map.ColourRegisters;
import dev.dualcam.camera.stv0974.map.ImageRegisters;
import dev.dualcam.camera.stv0974.map.ImageSize;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.ScaleFactor;
import dev.dualcam.camera.stv0974.map.Scaler;
import dev.dualcam.camera.stv0974.map.SystemRegisters;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import dev.dualcam.develop.Adjustment;
import dev.dualcam.develop.DevelopSettings;
import dev.dualcam.develop.LiveDeveloper;
import dev.dualcam.develop.Metering;
import dev.dualcam.develop.Pictures;
import dev.dualcam.develop.Region;
import dev.dualcam.develop.WhiteBalance;
import dev.dualcam.emulator.sensor.Scene;
import dev.dualcam.emulator.sensor.Sensor;
import dev.dualcam.emulator.sensor.SensorTraits;
import dev.dualcam.media.Picture;
import java.util.Arrays;
import java.util.List;

/**
 * The video processing unit (section 4.3), made of Dualcam's own pipeline. Which register turns which stage is the
 * datasheet's; by how much is a guess, kept here and in {@link ToneTable}.
 */
final class VideoProcessor {
    private static final FrameSize VGA = ImageSize.VGA.size();
    private static final int SENSOR_WIDTH = VGA.width() + 2 * Scaler.BORDER_PIXELS;
    private static final int SENSOR_HEIGHT = VGA.height() + 2 * Scaler.BORDER_PIXELS;
    private static final double AMBIENT_LIGHT = 0.8;
    private static final int THIRDS_FROM_THE_LAMP = 2;
    private static final double MANUAL_GAIN_UNIT = 128;
    private static final int[] BARS = {0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};
    private static final List<Metering> METERING = List.of(Metering.FLAT, Metering.CENTRE_WEIGHTED, Metering.BACKLIT);

    private final Scene scene;
    private final Sensor sensor;
    private final LiveDeveloper developer = new LiveDeveloper();
    private long frames;

    VideoProcessor(Scene scene, SensorTraits traits) {
        this.scene = scene;
        this.sensor = new Sensor(traits, SENSOR_WIDTH, SENSOR_HEIGHT);
    }

    /** The picture that goes to the coder, valid until the next call. */
    Picture process(ChipMode mode, RegisterValues values, double seconds) {
        Picture picture;
        if (values.get(SystemRegisters.INPUT) == SystemRegisters.INPUT_COLOUR_BARS) {
            picture = colourBars();
        } else {
            developer.setSettings(settings(mode, values));
            Picture view = scene.view(seconds, SENSOR_WIDTH, SENSOR_HEIGHT);
            picture = developer.develop(sensor.capture(view, AMBIENT_LIGHT, 1, frames++));
        }
        mirror(picture, values);
        OutputChannel channel = OutputChannel.of(mode);
        FrameSize size = outputSize(channel, values);
        Picture scaled =
                Pictures.scale(Pictures.crop(picture, window(channel, values, size)), size.width(), size.height());
        new ToneTable(channel.gamma(), values).apply(scaled);
        return scaled;
    }

    private static DevelopSettings settings(ChipMode mode, RegisterValues values) {
        boolean lit = mode == ChipMode.FLASH || CaptureRegisters.isTorchLit(values);
        int thirds = values.get(ColourRegisters.EXPOSURE) - ColourRegisters.NO_COMPENSATION;
        boolean sharpened = values.isOn(ImageRegisters.SHARPENING_ON);
        return DevelopSettings.DEFAULT
                .withMetering(METERING.get(values.get(ColourRegisters.METERING) % METERING.size()))
                .withWhiteBalance(whiteBalance(values))
                .with(Adjustment.EXPOSURE_THIRDS, thirds + (lit ? THIRDS_FROM_THE_LAMP : 0))
                .with(Adjustment.SATURATION_PERCENT, percentOfDefault(ColourRegisters.SATURATION, values))
                .with(Adjustment.SHARPENING_PERCENT, sharpened ? percentOfDefault(ImageRegisters.SHARPNESS, values) : 0)
                .with(Adjustment.NOISE_REDUCTION_PERCENT, percentOfDefault(ImageRegisters.NOISE_REDUCTION, values))
                .with(Adjustment.ANTI_VIGNETTING_PERCENT, percentOfDefault(ImageRegisters.ANTI_VIGNETTING, values));
    }

    private static int percentOfDefault(Field field, RegisterValues values) {
        return 100 * values.get(field) / RegisterValues.POWER_ON.get(field);
    }

    private static WhiteBalance whiteBalance(RegisterValues values) {
        double green = MANUAL_GAIN_UNIT + values.get(ColourRegisters.GREEN_GAIN);
        return switch (values.get(ColourRegisters.WHITE_BALANCE)) {
            case ColourRegisters.BALANCE_AUTOMATIC -> WhiteBalance.AUTO;
            case ColourRegisters.BALANCE_DAYLIGHT -> WhiteBalance.of(WhiteBalance.Mode.DAYLIGHT);
            case ColourRegisters.BALANCE_MANUAL ->
                WhiteBalance.custom(
                        (MANUAL_GAIN_UNIT + values.get(ColourRegisters.RED_GAIN)) / green,
                        (MANUAL_GAIN_UNIT + values.get(ColourRegisters.BLUE_GAIN)) / green);
            default -> WhiteBalance.custom(1, 1);
        };
    }

    private static Picture colourBars() {
        int[] pixels = new int[VGA.width() * VGA.height()];
        Arrays.setAll(pixels, at -> Picture.OPAQUE | BARS[at % VGA.width() * BARS.length / VGA.width()]);
        return new Picture(VGA.width(), VGA.height(), pixels);
    }

    private static void mirror(Picture picture, RegisterValues values) {
        boolean flipped = values.isOn(ImageRegisters.MIRROR_VERTICAL);
        if (flipped) {
            // Reversing all the pixels mirrors both ways.
            Pictures.mirrorInPlace(new Picture(picture.pixels().length, 1, picture.pixels()));
        }
        if (flipped != values.isOn(ImageRegisters.MIRROR_HORIZONTAL)) {
            Pictures.mirrorInPlace(picture);
        }
    }

    /** The scaler's registers have no bits for sizes between multiples of 8. */
    private static FrameSize outputSize(OutputChannel channel, RegisterValues values) {
        FrameSize asked = channel.frameSize(values);
        int step = Scaler.SIZE_STEP_PIXELS;
        return new FrameSize(
                clamp(asked.width() / step * step, step, VGA.width()),
                clamp(asked.height() / step * step, step, VGA.height()));
    }

    /** Standard sizes take the widest centred view. A custom factor that is too high becomes the highest that fits. */
    private static Region window(OutputChannel channel, RegisterValues values, FrameSize size) {
        List<ScaleFactor> fitting = ScaleFactor.fitting(size);
        boolean custom = channel.isCustom(values);
        FrameSize source = fitting.stream()
                .filter(factor ->
                        custom && factor.code() == values.get(channel.scaler().factor()))
                .findFirst()
                .orElse(fitting.get(0))
                .source(size);
        int centreX = custom ? values.get(Scaler.CENTRE_X) - Scaler.BORDER_PIXELS : VGA.width() / 2;
        return new Region(
                clamp(centreX - source.width() / 2, 0, VGA.width() - source.width()),
                (VGA.height() - source.height()) / 2,
                source.width(),
                source.height());
    }

    private static int clamp(int value, int least, int most) {
        return Math.max(least, Math.min(most, value));
    }
}
