package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.stv0974.stream.FrameSize;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What the scaler can divide by, from the widest view to the closest. */
public enum ScaleFactor {
    X6(6, 12),
    X5(5, 10),
    X4(4, 8),
    X3(3, 6),
    X2_5(8, 5),
    X2(2, 4),
    X1_5(7, 3),
    X1(1, 2);

    private final int code;
    private final int halves;

    ScaleFactor(int code, int halves) {
        this.code = code;
        this.halves = halves;
    }

    /** Those whose source window, for an output of this size, lies within the sensor's picture. */
    public static List<ScaleFactor> fitting(FrameSize output) {
        FrameSize sensor = ImageSize.VGA.size();
        return Arrays.stream(values())
                .filter(factor -> factor.source(output).width() <= sensor.width()
                        && factor.source(output).height() <= sensor.height())
                .toList();
    }

    public int code() {
        return code;
    }

    public double divisor() {
        return halves / 2.0;
    }

    /** The part of the sensor's picture that is scaled down to this output. */
    public FrameSize source(FrameSize output) {
        return new FrameSize(output.width() * halves / 2, output.height() * halves / 2);
    }

    String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '.');
    }
}
