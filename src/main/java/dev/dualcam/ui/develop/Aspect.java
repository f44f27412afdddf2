package dev.dualcam.ui.develop;

import java.util.Arrays;
import java.util.OptionalDouble;

/** The shapes that the crop frame can be held to. Each may lie either way up. */
enum Aspect {
    FREE,
    ORIGINAL,
    SQUARE,
    FOUR_BY_FIVE,
    SIXTEEN_BY_NINE;

    /** The shape that a frame has. */
    static Aspect of(CropFrame frame) {
        return Arrays.stream(values())
                .filter(aspect -> aspect != FREE && aspect.fits(frame))
                .findFirst()
                .orElse(FREE);
    }

    /** Width over height, the way up that the name says. */
    OptionalDouble ratio(CropFrame frame) {
        return switch (this) {
            case FREE -> OptionalDouble.empty();
            case ORIGINAL -> OptionalDouble.of((double) frame.pictureWidth() / frame.pictureHeight());
            case SQUARE -> OptionalDouble.of(1);
            case FOUR_BY_FIVE -> OptionalDouble.of(4.0 / 5);
            case SIXTEEN_BY_NINE -> OptionalDouble.of(16.0 / 9);
        };
    }

    /** Width over height, the way up that the frame lies. */
    OptionalDouble ratioLike(CropFrame frame) {
        return ratio(frame).stream()
                .map(ratio -> (ratio > 1) == (frame.width() > frame.height()) ? ratio : 1 / ratio)
                .findFirst();
    }

    /** Allows for the rounding of each side to whole pixels. */
    boolean fits(CropFrame frame) {
        return ratioLike(frame).stream()
                .allMatch(ratio -> Math.abs(frame.width() - ratio * frame.height()) <= (1 + ratio) / 2);
    }
}
