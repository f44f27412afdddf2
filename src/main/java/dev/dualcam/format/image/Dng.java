package dev.dualcam.format.image;

import dev.dualcam.media.RawFrame;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.imaging.common.RationalNumber;
import org.apache.commons.imaging.formats.tiff.constants.TiffDirectoryType;
import org.apache.commons.imaging.formats.tiff.fieldtypes.AbstractFieldType;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfo;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputField;

/** Writes the untouched mosaic as a Digital Negative, with the notes that another raw developer starts from. */
public final class Dng {
    private static final int COLOUR_FILTER_ARRAY = 32803;
    private static final int LINEAR_RAW = 34892;
    private static final byte[] GRBG = {1, 0, 2, 1};
    private static final short D65 = 21;
    private static final int DENOMINATOR = 10_000;
    /** IEC 61966-2-1, row by row. */
    private static final double[] XYZ_TO_SRGB = {
        3.2406, -1.5372, -0.4986, -0.9689, 1.8758, 0.0415, 0.0557, -0.2040, 1.0570
    };
    /** Exif's orientations by clockwise quarter turns. */
    private static final int[] TURNED = {1, 6, 3, 8};

    private static final int[] MIRRORED_THEN_TURNED = {2, 7, 4, 5};

    /**
     * How codes become colour.
     *
     * @param sensorFromSrgb nine cells, row by row, that turn linear sRGB into the sensor's balanced light
     */
    public record Levels(
            double blackCode,
            int whiteCode,
            double redGain,
            double blueGain,
            List<Double> sensorFromSrgb,
            double exposureGain) {}

    /** The pixels to show; they are mirrored first, then turned clockwise. */
    public record Framing(int x, int y, int width, int height, boolean mirrored, int quarterTurns) {}

    private record Tag(int number, AbstractFieldType type) {
        static final Tag CFA_REPEAT_PATTERN_DIM = new Tag(33421, AbstractFieldType.SHORT);
        static final Tag CFA_PATTERN = new Tag(33422, AbstractFieldType.BYTE);
        static final Tag DNG_VERSION = new Tag(50706, AbstractFieldType.BYTE);
        static final Tag DNG_BACKWARD_VERSION = new Tag(50707, AbstractFieldType.BYTE);
        static final Tag UNIQUE_CAMERA_MODEL = new Tag(50708, AbstractFieldType.ASCII);
        static final Tag BLACK_LEVEL = new Tag(50714, AbstractFieldType.RATIONAL);
        static final Tag WHITE_LEVEL = new Tag(50717, AbstractFieldType.SHORT);
        static final Tag DEFAULT_CROP_ORIGIN = new Tag(50719, AbstractFieldType.LONG);
        static final Tag DEFAULT_CROP_SIZE = new Tag(50720, AbstractFieldType.LONG);
        static final Tag COLOR_MATRIX_1 = new Tag(50721, AbstractFieldType.SRATIONAL);
        static final Tag AS_SHOT_NEUTRAL = new Tag(50728, AbstractFieldType.RATIONAL);
        static final Tag BASELINE_EXPOSURE = new Tag(50730, AbstractFieldType.SRATIONAL);
        static final Tag CALIBRATION_ILLUMINANT_1 = new Tag(50778, AbstractFieldType.SHORT);
    }

    private final TiffTags tags;

    private Dng(TiffTags tags) {
        this.tags = tags;
    }

    public static byte[] encode(RawFrame frame, Levels levels, Framing framing, PhotoInfo info) throws IOException {
        int orientation = (framing.mirrored() ? MIRRORED_THEN_TURNED : TURNED)[framing.quarterTurns()];
        Dng dng = new Dng(new TiffTags(info, orientation));
        int interpretation = frame.monochrome() ? LINEAR_RAW : COLOUR_FILTER_ARRAY;
        dng.tags.image(frame.width(), frame.height(), interpretation, frame.codes());
        dng.add(Tag.DNG_VERSION, new byte[] {1, 4, 0, 0});
        dng.add(Tag.DNG_BACKWARD_VERSION, new byte[] {1, 1, 0, 0});
        dng.add(Tag.UNIQUE_CAMERA_MODEL, TiffTags.model(info));
        dng.add(Tag.BLACK_LEVEL, rationals(levels.blackCode()));
        dng.add(Tag.WHITE_LEVEL, (short) levels.whiteCode());
        dng.add(Tag.DEFAULT_CROP_ORIGIN, new int[] {framing.x(), framing.y()});
        dng.add(Tag.DEFAULT_CROP_SIZE, new int[] {framing.width(), framing.height()});
        dng.add(Tag.BASELINE_EXPOSURE, rationals(Math.log(levels.exposureGain()) / Math.log(2)));
        if (!frame.monochrome()) {
            dng.addColour(levels);
        }
        return dng.tags.toBytes();
    }

    /** Scaling the matrix by the neutral makes this light D65, so that no reader adapts the colours a second time. */
    private void addColour(Levels levels) throws IOException {
        double[] neutral = {1 / levels.redGain(), 1, 1 / levels.blueGain()};
        double[] matrix = new double[XYZ_TO_SRGB.length];
        for (int cell = 0; cell < matrix.length; cell++) {
            int row = cell / 3;
            for (int primary = 0; primary < 3; primary++) {
                matrix[cell] += neutral[row]
                        * levels.sensorFromSrgb().get(3 * row + primary)
                        * XYZ_TO_SRGB[3 * primary + cell % 3];
            }
        }
        add(Tag.CFA_REPEAT_PATTERN_DIM, new short[] {2, 2});
        add(Tag.CFA_PATTERN, GRBG);
        add(Tag.COLOR_MATRIX_1, rationals(matrix));
        add(Tag.CALIBRATION_ILLUMINANT_1, D65);
        add(Tag.AS_SHOT_NEUTRAL, rationals(neutral));
    }

    private void add(Tag tag, Object value) throws IOException {
        TagInfo info = new TagInfo(
                "DNG tag", tag.number, tag.type, TagInfo.LENGTH_UNKNOWN, TiffDirectoryType.TIFF_DIRECTORY_ROOT);
        byte[] bytes = tag.type.writeData(value, TiffTags.ORDER);
        tags.root().add(new TiffOutputField(info, tag.type, bytes.length / tag.type.getSize(), bytes));
    }

    private static RationalNumber[] rationals(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> new RationalNumber((int) Math.round(value * DENOMINATOR), DENOMINATOR))
                .toArray(RationalNumber[]::new);
    }
}
