package dev.dualcam.develop.light;

import dev.dualcam.develop.profile.Illuminant;

/**
 * A colour without its brightness, in two logarithmic coordinates. A change of lamp or of a sensor's gains moves every
 * colour of a picture by the same step here, which is why nothing in this package needs to know the sensor.
 *
 * @param warmth half the logarithm of red over blue; lamps differ along it, by about 0.3 for 100 mireds
 * @param greenness the logarithm of green over the geometric mean of red and blue
 */
public record Chroma(double warmth, double greenness) {
    public static Chroma of(Illuminant light) {
        return new Chroma(Math.log(light.red() / light.blue()) / 2, -Math.log(light.red() * light.blue()) / 2);
    }
}
