package dev.dualcam.develop;

import dev.dualcam.develop.demosaic.AdaptiveDemosaic;
import dev.dualcam.develop.denoise.NoiseReduction;
import dev.dualcam.develop.plane.Plane;
import dev.dualcam.develop.plane.Rgb;
import dev.dualcam.develop.sensor.Diagnosis;
import dev.dualcam.media.Picture;
import dev.dualcam.media.RawFrame;

/** The best pipeline. It works in bands of rows, which keeps it in the cache and bounds the memory it takes. */
final class StillPipeline {
    private static final int MARGIN = AdaptiveDemosaic.MARGIN;
    /** A CIF frame is one band, and a VGA frame three. */
    private static final int BAND_PIXELS = 110_000;

    private static final int FEWEST_BAND_ROWS = 64;

    /** Turns a band of the mosaic, with its margin, into a band of the picture. */
    private interface BandDeveloper {
        Rgb develop(int firstRow, int rows);
    }

    /** Turns one row of a band into display values. */
    private interface RowEncoder {
        void encode(Rgb band, int start, RowPacker into);
    }

    private StillPipeline() {}

    static Picture develop(Diagnosis diagnosis, Grade grade, DevelopSettings settings) {
        RawFrame frame = diagnosis.repaired();
        Style style = Style.of(settings);
        WorkingMosaic mosaic = WorkingMosaic.of(diagnosis, grade, style);
        WorkingScale scale = mosaic.scale();
        Tone tone = Tone.withContrast(style.contrast());
        ColourStage colour = new ColourStage(frame.width());
        colour.use(grade, 1);
        float white = Tone.WHITE_LIGHT * style.brightness();
        BandDeveloper developer = (firstRow, rows) -> {
            Rgb band = demosaic(frame, mosaic.samples().band(firstRow, rows, MARGIN));
            if (style.noiseReduction() > 0) {
                NoiseReduction.apply(band, mosaic.variance().band(firstRow, rows, MARGIN), grade.colourGain());
            }
            Sharpening.apply(band, style.sharpening());
            return band;
        };
        RowEncoder encoder = (band, start, into) -> {
            for (int x = 0; x < frame.width(); x++) {
                into.red[x] = fixed(white * scale.light(band.red().values()[start + x]));
                into.green[x] = fixed(white * scale.light(band.green().values()[start + x]));
                into.blue[x] = fixed(white * scale.light(band.blue().values()[start + x]));
            }
            colour.show(into, tone);
        };
        return assemble(
                frame, Region.kept(frame, settings.look()), developer, encoder, new Saturation(style.saturation()));
    }

    private static int fixed(float light) {
        return Math.max(-ColourStage.MOST_LIGHT, Math.min(ColourStage.MOST_LIGHT, (int) (light + 0.5f)));
    }

    /** The look "none". */
    static Picture demosaicOnly(RawFrame frame) {
        Plane codes = new Plane(frame.width(), frame.height());
        for (int at = 0; at < frame.codes().length; at++) {
            codes.values()[at] = frame.codes()[at] & 0xFF;
        }
        BandDeveloper developer = (firstRow, rows) -> demosaic(frame, codes.band(firstRow, rows, MARGIN));
        RowEncoder encoder = (band, start, into) -> {
            for (int x = 0; x < frame.width(); x++) {
                into.red[x] = (int) (band.red().values()[start + x] * (1 << Tone.SPARE_BITS));
                into.green[x] = (int) (band.green().values()[start + x] * (1 << Tone.SPARE_BITS));
                into.blue[x] = (int) (band.blue().values()[start + x] * (1 << Tone.SPARE_BITS));
            }
        };
        return assemble(frame, Region.kept(frame, Look.NONE), developer, encoder, new Saturation(1));
    }

    private static Rgb demosaic(RawFrame frame, Plane band) {
        return frame.monochrome() ? new Rgb(band, band, band) : AdaptiveDemosaic.apply(band);
    }

    private static Picture assemble(
            RawFrame frame, Region kept, BandDeveloper developer, RowEncoder encoder, Saturation saturation) {
        Picture picture = Picture.black(kept.width(), kept.height());

        RowPacker packer = new RowPacker(frame.width());
        // An even number of rows starts every band on the same colour.
        int bandRows = Math.max(FEWEST_BAND_ROWS, BAND_PIXELS / frame.width()) & ~1;
        for (int firstRow = 0; firstRow < frame.height(); firstRow += bandRows) {
            int rows = Math.min(bandRows, frame.height() - firstRow);
            Rgb band = developer.develop(firstRow, rows);
            for (int y = Math.max(firstRow, kept.y()); y < Math.min(firstRow + rows, kept.y() + kept.height()); y++) {
                int start = (y - firstRow + MARGIN) * band.green().width() + MARGIN;
                encoder.encode(band, start, packer);
                packer.write(saturation, kept.x(), picture, y - kept.y());
            }
        }
        return picture;
    }
}
