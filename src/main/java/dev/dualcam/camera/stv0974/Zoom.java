package dev.dualcam.camera.stv0974;

import dev.dualcam.camera.registers.RegisterValues;
import dev.dualcam.camera.stv0974.map.ImageSize;
import dev.dualcam.camera.stv0974.map.OutputChannel;
import dev.dualcam.camera.stv0974.map.ScaleFactor;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.NumberFormat;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The "MMS zoom" of section 4.9.3.2: the output keeps its size while a smaller scaling factor makes it from a smaller
 * part of the sensor. Step 0 is the widest view.
 */
record Zoom(OutputChannel channel, FrameSize output) {
    static Zoom of(OutputChannel channel, RegisterValues values) {
        return new Zoom(channel, channel.frameSize(values));
    }

    /** Each step's magnification, such as "1.6x". */
    List<String> labels() {
        List<ScaleFactor> factors = ScaleFactor.fitting(output);
        NumberFormat digits = new DecimalFormat("0.##'x'", DecimalFormatSymbols.getInstance(Locale.ROOT));
        return factors.stream()
                .map(factor -> digits.format(factors.get(0).divisor() / factor.divisor()))
                .toList();
    }

    int step(RegisterValues values) {
        List<Integer> codes =
                ScaleFactor.fitting(output).stream().map(ScaleFactor::code).toList();
        return channel.isCustom(values)
                ? Math.max(0, codes.indexOf(values.get(channel.scaler().factor())))
                : 0;
    }

    RegisterValues at(RegisterValues values, int step) {
        Optional<ImageSize> standard = Arrays.stream(ImageSize.values())
                .filter(size -> step == 0 && size.size().equals(output))
                .findFirst();
        return values.with(channel.scaler().width(), output.width())
                .with(channel.scaler().height(), output.height())
                .with(
                        channel.scaler().factor(),
                        ScaleFactor.fitting(output).get(step).code())
                .with(channel.size(), standard.map(ImageSize::code).orElse(ImageSize.CUSTOM_CODE));
    }
}
