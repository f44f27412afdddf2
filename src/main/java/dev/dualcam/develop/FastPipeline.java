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
    private static final int CODE_BITS = Tone.SPARE_BITS;
    private static final int GAIN_BITS = 10;
    private static final int ROW_GAIN_BITS = 8;
    /** These keep the products within an int. */
    private static final float MOST_GAIN = 400;

    private static final float MOST_ROW_GAIN = 5;

    private final int width;
    private final int height;
    private final FastDemosaic demosaic;
    private final RowPacker packer;

    private final int[][] columnGains;
    private DevelopSettings settings = DevelopSettings.DEFAULT;
    private Style style = Style.of(settings);
    private Tone tone = Tone.withContrast(style.contrast());
    private Saturation saturation = new Saturation(style.saturation());

    FastPipeline(int width, int height) {
        this.width = width;
        this.height = height;
        demosaic = new FastDemosaic(width, height);
        packer = new RowPacker(width);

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
        saturation = new Saturation(settings.look() == Look.NONE ? 1 : style.saturation());
    }

    /** The picture may be smaller than the frame, and then takes the middle of it. */
    void develop(RawFrame frame, Grade grade, Picture picture) {
        boolean plain = settings.look() == Look.NONE;
        // A single row or column lacks one of the colours altogether.
        boolean grey = frame.monochrome() || width == 1 || height == 1;
        int ceiling = prepareGains(grade);
        int left = (width - picture.width()) / 2;
        int top = (height - picture.height()) / 2;
        for (int y = 0; y < height; y++) {
            int[] row = demosaic.row(y);
            if (plain) {
                copyRow(frame.codes(), y * width, row);
            } else {
                toneRow(frame.codes(), y, grade, ceiling, row);
            }
            if (grey && y >= top && y < top + picture.height()) {
                System.arraycopy(row, 0, packer.red, 0, width);
                System.arraycopy(row, 0, packer.green, 0, width);
                System.arraycopy(row, 0, packer.blue, 0, width);
                packer.write(saturation, left, picture, y - top);
            }
        }
        if (!grey) {
            demosaic.interpolate();
            for (int y = 0; y < picture.height(); y++) {
                demosaic.readRow(top + y, packer.red, packer.green, packer.blue);
                packer.write(saturation, left, picture, y);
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

    private void toneRow(byte[] codes, int y, Grade grade, int ceiling, int[] row) {
        int[] gains = columnGains[y & 1];
        int black = Math.round(grade.blackCode * (1 << CODE_BITS));
        int rowGain = (int)
                (Math.min(MOST_ROW_GAIN, Vignetting.gain(grade.falloff, y, height, width)) * (1 << ROW_GAIN_BITS));
        copyRow(codes, y * width, row);
        for (int x = 0; x < row.length; x++) {
            row[x] = ((((row[x] - black) * gains[x]) >> GAIN_BITS) * rowGain) >> ROW_GAIN_BITS;
        }
        tone.display(row, ceiling);
    }

    private void copyRow(byte[] codes, int start, int[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (codes[start + x] & 0xFF) << Tone.SPARE_BITS;
        }
    }
}
