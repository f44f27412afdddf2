package dev.dualcam.camera.stv0974.map;

import dev.dualcam.camera.registers.NamedCodes;
import dev.dualcam.camera.stv0974.stream.FrameSize;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The standard sizes of table 3, in the order of their codes. */
public enum ImageSize {
    VGA("VGA", 640, 480),
    CIF("CIF", 352, 288),
    QVGA("QVGA", 320, 240),
    QCIF("QCIF", 176, 144),
    QQVGA("QQVGA", 160, 120),
    SUBQCIF("SubQCIF", 128, 96),
    QQCIF("QQCIF", 88, 72);

    /** The code that hands the size to the scaler's own registers. */
    public static final int CUSTOM_CODE = 7;

    private static final List<ImageSize> BY_CODE = List.of(values());

    private final String label;
    private final int width;
    private final int height;

    ImageSize(String label, int width, int height) {
        this.label = label;
        this.width = width;
        this.height = height;
    }

    /** Empty for {@link #CUSTOM_CODE}. */
    public static Optional<ImageSize> of(int code) {
        return code < CUSTOM_CODE ? Optional.of(BY_CODE.get(code)) : Optional.empty();
    }

    static NamedCodes choices() {
        return NamedCodes.from(
                0,
                Stream.concat(BY_CODE.stream().map(ImageSize::label), Stream.of("custom"))
                        .toArray(String[]::new));
    }

    public int code() {
        return BY_CODE.indexOf(this);
    }

    public String label() {
        return label;
    }

    public FrameSize size() {
        return new FrameSize(width, height);
    }
}
