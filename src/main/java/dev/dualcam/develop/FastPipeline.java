package dev.dualcam.develop;

import dev.dualcam.develop.demosaic.FastDemosaic;
import dev.dualcam.develop.denoise.VideoDenoiser;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.develop.sensor.NoiseModel;
import dev.dualcam.develop.sensor.Stripes;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/**
 * The pipeline of live video: stripes and noise, black level, lens shading, white balance, the fast demosaic, exposure, the colour matrix,
 * tone and saturation. It serves frames of one kind, and allocates only when the settings change. Not thread-safe.
 */
final class FastPipeline {
    /** As in stills, the demosaic works on the square root of the light. */
    private static final Tone ROOT = Tone.squareRoot();

    private final int width;
    private final int height;
    private final VideoDenoiser denoiser;
    private final FastDemosaic demosaic;
    private final RowPacker packer;
    private final PixelGains gains;
    private final ColourStage colour;

    private DevelopSettings settings = DevelopSettings.DEFAULT;
    private Style style = Style.of(settings);
    private Tone tone = Tone.withContrast(style.contrast());
    private Saturation saturation = new Saturation(style.saturation());

    FastPipeline(RawFrame like, NoiseModel noise) {
        width = like.width();
        height = like.height();
        denoiser = new VideoDenoiser(width, height, noise);
        demosaic = new FastDemosaic(width, height);
        packer = new RowPacker(width);
        gains = new PixelGains(width, height, like.monochrome());
        colour = new ColourStage(width);
    }

    static Picture develop(Diagnosis diagnosis, Grade grade, DevelopSettings settings) {
        return develop(diagnosis.repaired(), diagnosis.noise(), diagnosis.stripes(), grade, settings);
    }

    /** The look "none". */
    static Picture demosaicOnly(RawFrame frame) {
        return develop(
                frame,
                new NoiseModel(0, 0),
                Stripes.none(frame.width()),
                new Grade(),
                DevelopSettings.DEFAULT.withLook(Look.NONE));
    }

    private static Picture develop(
            RawFrame frame, NoiseModel noise, Stripes stripes, Grade grade, DevelopSettings settings) {
        FastPipeline pipeline = new FastPipeline(frame, noise);
        pipeline.setSettings(settings);
        Region kept = Region.kept(frame, settings.look());
        Picture picture = Picture.black(kept.width(), kept.height());
        pipeline.develop(frame, stripes, grade, picture);
        return picture;
    }

    void setSettings(DevelopSettings newSettings) {
        settings = newSettings;
        style = Style.of(settings);
        tone = Tone.withContrast(style.contrast());
        saturation = new Saturation(settings.look() == Look.NONE ? 1 : style.saturation());
    }

    /** The picture may be smaller than the frame, and then takes the middle of it. */
    void develop(RawFrame frame, Stripes stripes, Grade grade, Picture picture) {
        boolean plain = settings.look() == Look.NONE;
        // A single row or column lacks one of the colours altogether.
        boolean grey = frame.monochrome() || width == 1 || height == 1;
        // All three colours are clipped where the first is full, which keeps highlights neutral.
        float fullLight = Math.min(1, Math.min(grade.redGain, grade.blueGain));
        float exposure = style.brightness() * Math.max(grade.exposureGain * fullLight, 1);
        colour.use(grade, exposure);
        gains.use(grade, Tone.WHITE_LIGHT * grade.lightPerCode() / fullLight);
        if (!plain) {
            denoiser.add(frame, stripes, style.noiseReduction());
        }
        for (int y = 0; y < height; y++) {
            if (plain) {
                copyRow(frame.codes(), y * width, demosaic.row(y));
            } else {
                denoiser.readRow(y, Tone.SPARE_BITS, demosaic.row(y));
                gains.apply(demosaic.row(y), y, grade.blackCode);
                ROOT.display(demosaic.row(y));
            }
        }
        if (!grey) {
            demosaic.interpolate();
        }
        int top = (height - picture.height()) / 2;
        for (int y = 0; y < picture.height(); y++) {
            readRow(top + y, grey);
            if (!plain) {
                square(packer.red);
                square(packer.green);
                square(packer.blue);
                colour.show(packer, tone);
            }
            packer.write(saturation, (width - picture.width()) / 2, picture, y);
        }
    }

    private void readRow(int y, boolean grey) {
        if (grey) {
            System.arraycopy(demosaic.row(y), 0, packer.red, 0, width);
            System.arraycopy(demosaic.row(y), 0, packer.green, 0, width);
            System.arraycopy(demosaic.row(y), 0, packer.blue, 0, width);
        } else {
            demosaic.readRow(y, packer.red, packer.green, packer.blue);
        }
    }

    /** Where the demosaic has overshot below black, the mask leaves 0. */
    private static void square(int[] roots) {
        for (int x = 0; x < roots.length; x++) {
            roots[x] = (roots[x] * (roots[x] & ~(roots[x] >> 31))) >> Tone.ROOT_BITS;
        }
    }

    private void copyRow(byte[] codes, int start, int[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = (codes[start + x] & 0xFF) << Tone.SPARE_BITS;
        }
    }
}
