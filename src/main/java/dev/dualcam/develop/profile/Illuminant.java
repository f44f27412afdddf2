package dev.dualcam.develop.profile;

/** The colour of a light as one sensor sees it: its red and blue response to grey, above black, where green's is 1. */
public record Illuminant(double red, double blue) {
    private static final double WIDEST_RATIO = 16;

    /** Throws {@link IllegalArgumentException} for a colour that no sensor gives to a grey. */
    public Illuminant {
        if (!(Math.min(red, blue) >= 1 / WIDEST_RATIO && Math.max(red, blue) <= WIDEST_RATIO)) {
            throw new IllegalArgumentException("the red and blue of a white must be from 1/16 to 16 times its green");
        }
    }

    /** The angle between two lights as vectors of red, green and blue, which is how white balance is scored. */
    public double degreesFrom(Illuminant other) {
        double cosine = (red * other.red + 1 + blue * other.blue) / (length() * other.length());
        return Math.toDegrees(Math.acos(Math.min(1, cosine)));
    }

    private double length() {
        return Math.sqrt(red * red + 1 + blue * blue);
    }
}
