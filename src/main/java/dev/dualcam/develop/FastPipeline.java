package dev.dualcam.develop;

import dev.dualcam.develop.demosaic.FastDemosaic;
import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.sensor.Vignetting;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/**
 * The pipeline of live video: black level, anti-vignetting, white balance, exposure, tone, the fast demosaic and
 * saturation, in integers. It serves frames of one size, and allocates only when the settings change. Not thread-safe.
 */
final class FastPipeline {
    private static final int CODE_BITS = 4;
    private static final int GAIN_BITS = 10;
    /** Keeps the products within an int. */
    private static final float MOST_GAIN = 400;

    private final int width;
    private final int height;
    private final FastDemosaic demosaic;
    private final RowPacker packer;
    private final int[] row;
    private final int[][] columnGains;
    private DevelopSettings settings = DevelopSettings.DEFAULT;
    private Style style = Style.of(settings);
    private Tone tone = Tone.withContrast(style.contrast());
    private ColourMatrix matrix = new ColourMatrix(style.saturation());

    FastPipeline(int width, int height) {
        this.width = width;
        this.height = height;
        demosaic = new FastDemosaic(width, height);
        packer = new RowPacker(width);
        row = new int[width];
        columnGains = new int[2][width];
    }

    static Picture develop(RawFrame frame, Grade grade, DevelopSettings settings) {
        FastPipeline pipeline = new FastPipeline(frame.width(), frame.height());
        pipeline.setSettings(settings);
        Region kept = Region.kept(frame, settings.look());
        Picture picture = Picture.black(kept.width(), kept.height());
        pipeline.develop(frame, grade, picture);
        return picture;
    }

    void setSettings(DevelopSettings newSettings) {
        settings = newSettings;
        style = Style.of(settings);
        tone = Tone.withContrast(style.contrast());
        matrix = new ColourMatrix(settings.look() == Look.NONE ? 1 : style.saturation());
    }

    /** The picture may be smaller than the frame, and then takes the middle of it. */
    void develop(RawFrame frame, Grade grade, Picture picture) {
        boolean plain = settings.look() == Look.NONE;
        int ceiling = prepareGains(grade);
        int left = (width - picture.width()) / 2;
        int top = (height - picture.height()) / 2;
        for (int y = 0; y < height; y++) {
            if (plain) {
                copyRow(frame.codes(), y * width);
            } else {
                toneRow(frame.codes(), y, grade, ceiling);
            }
            if (!frame.monochrome()) {
                demosaic.setRow(y, row);
            } else if (y >= top && y < top + picture.height()) {
                System.arraycopy(row, 0, packer.red, 0, width);
                System.arraycopy(row, 0, packer.green, 0, width);
                System.arraycopy(row, 0, packer.blue, 0, width);
                packer.write(matrix, left, picture, y - top);
            }
        }
        if (!frame.monochrome()) {
            demosaic.interpolate();
            for (int y = 0; y < picture.height(); y++) {
                demosaic.readRow(top + y, packer.red, packer.green, packer.blue);
                packer.write(matrix, left, picture, y);
            }
        }
    }

    /** Returns the light at which the first colour is full. Clipping all three there keeps highlights neutral. */
    private int prepareGains(Grade grade) {
        float weakest = Math.min(1, Math.min(grade.redGain, grade.blueGain));
        float white = Tone.WHITE_LIGHT * style.brightness() * Math.max(grade.exposureGain, 1 / weakest);
        float perStep = white * grade.lightPerCode() / (1 << CODE_BITS);
        for (int x = 0; x < width; x++) {
            float gain = perStep * Vignetting.gain(grade.falloff, x, width, height);
            for (int parity = 0; parity < 2; parity++) {
                columnGains[parity][x] =
                        (int) (Math.min(MOST_GAIN, gain * grade.gain(Bayer.channel(x, parity))) * (1 << GAIN_BITS));
            }
        }
        return (int) (white * weakest);
    }

    private void toneRow(byte[] codes, int y, Grade grade, int ceiling) {
        int[] gains = columnGains[y & 1];
        int black = Math.round(grade.blackCode * (1 << CODE_BITS));
        long rowGain = (long) (Vignetting.gain(grade.falloff, y, height, width) * (1 << GAIN_BITS));
        int start = y * width;
        Tone curve = tone;
        for (int x = 0; x < row.length; x++) {
            int signal = ((codes[start + x] & 0xFF) << CODE_BITS) - black;
            row[x] = curve.display(Math.min(ceiling, (int) ((rowGain * signal * gains[x]) >> (2 * GAIN_BITS))));
        }
    }

    private void copyRow(byte[] codes, int start) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (codes[start + x] & 0xFF) << Tone.SPARE_BITS;
        }
    }
}
