package dev.dualcam.develop.calibrate;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static java.lang.Math.toRadians;

/** A colour in CIELAB, with D65 as white. */
public record Lab(double lightness, double a, double b) {
    /** The linear light of an 8-bit sRGB value. */
    public static double light(int value) {
        double encoded = value / 255.0;
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    /** From linear sRGB. */
    public static Lab of(double... rgb) {
        double x = root((0.4124 * rgb[0] + 0.3576 * rgb[1] + 0.1805 * rgb[2]) / 0.9505);
        double y = root(0.2126 * rgb[0] + 0.7152 * rgb[1] + 0.0722 * rgb[2]);
        double z = root((0.0193 * rgb[0] + 0.1192 * rgb[1] + 0.9505 * rgb[2]) / 1.089);
        return new Lab(116 * y - 16, 500 * (x - y), 200 * (y - z));
    }

    public double chroma() {
        return Math.hypot(a, b);
    }

    public double hueDegrees() {
        return (Math.toDegrees(Math.atan2(b, a)) + 360) % 360;
    }

    /** The colour difference of CIE 142-2001. */
    public double ciede2000(Lab other) {
        double stretch = 1.5 - 0.5 * vividness((chroma() + other.chroma()) / 2);
        Lab one = new Lab(lightness, stretch * a, b);
        Lab two = new Lab(other.lightness, stretch * other.a, other.b);
        double turn = Math.IEEEremainder(two.hueDegrees() - one.hueDegrees(), 360);
        double hue = (one.hueDegrees() + turn / 2 + 360) % 360;
        double chroma = (one.chroma() + two.chroma()) / 2;
        double fromMiddle = Math.pow((lightness + other.lightness) / 2 - 50, 2);
        double hueWeight = 1
                - 0.17 * cos(toRadians(hue - 30))
                + 0.24 * cos(toRadians(2 * hue))
                + 0.32 * cos(toRadians(3 * hue + 6))
                - 0.20 * cos(toRadians(4 * hue - 63));
        double inLightness = (other.lightness - lightness) / (1 + 0.015 * fromMiddle / sqrt(20 + fromMiddle));
        double inChroma = (two.chroma() - one.chroma()) / (1 + 0.045 * chroma);
        double inHue =
                2 * sqrt(one.chroma() * two.chroma()) * sin(toRadians(turn / 2)) / (1 + 0.015 * chroma * hueWeight);
        double rotation = -2 * vividness(chroma) * sin(toRadians(60 * Math.exp(-Math.pow((hue - 275) / 25, 2))));
        return sqrt(inLightness * inLightness + inChroma * inChroma + inHue * inHue + rotation * inChroma * inHue);
    }

    private static double vividness(double chroma) {
        return sqrt(Math.pow(chroma, 7) / (Math.pow(chroma, 7) + Math.pow(25, 7)));
    }

    private static double root(double share) {
        return share > 216.0 / 24389 ? Math.cbrt(share) : (24389.0 / 27 * share + 16) / 116;
    }
}
