package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.media.Picture;
import java.util.Arrays;

/**
 * Exposure, warmth, tint, tone and saturation for a picture that the camera has already coloured. Such a picture is
 * taken to have the natural look, so the default settings leave it as it is.
 */
final class Regrading {
    private Regrading() {}

    static Picture apply(Picture picture, DevelopSettings settings) {
        if (settings.look() == Look.NONE
                || settings.withGeometry(Geometry.UNCHANGED).withFast(false).equals(DevelopSettings.DEFAULT)) {
            return picture;
        }
        Style style = Style.of(settings);
        Grade grade = new Grade();
        grade.shift(settings);
        Tone tone = Tone.withContrast(style.contrast());
        int[][] display = new int[Bayer.CHANNELS][256];
        for (int channel = 0; channel < Bayer.CHANNELS; channel++) {
            double white = Tone.WHITE_LIGHT * style.brightness() * grade.gain(channel);
            Arrays.setAll(display[channel], value -> tone.display((int) Math.round(white * Tone.light(value))));
        }
        Saturation saturation = new Saturation(style.saturation());
        RowPacker packer = new RowPacker(picture.width());
        Picture result = Picture.black(picture.width(), picture.height());
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int pixel = picture.pixel(x, y);
                packer.red[x] = display[Bayer.RED][Picture.red(pixel)];
                packer.green[x] = display[Bayer.GREEN][Picture.green(pixel)];
                packer.blue[x] = display[Bayer.BLUE][Picture.blue(pixel)];
            }
            packer.write(saturation, 0, result, y);
        }
        return result;
    }
}
