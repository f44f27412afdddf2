package dev.dualcam.format.image;

import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_COMPONENTS_CONFIGURATION;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_DATE_TIME_DIGITIZED;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_DATE_TIME_ORIGINAL;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_EXIF_IMAGE_LENGTH;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_EXIF_IMAGE_WIDTH;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_EXIF_VERSION;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_FLASHPIX_VERSION;
import static org.apache.commons.imaging.formats.tiff.constants.ExifTagConstants.EXIF_TAG_USER_COMMENT;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.COMPRESSION_VALUE_UNCOMPRESSED;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.ORIENTATION_VALUE_HORIZONTAL_NORMAL;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.PLANAR_CONFIGURATION_VALUE_CHUNKY;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.RESOLUTION_UNIT_VALUE_INCHES;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_BITS_PER_SAMPLE;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_COMPRESSION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_DATE_TIME;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_IMAGE_LENGTH;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_IMAGE_WIDTH;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_MAKE;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_MODEL;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_NEW_SUBFILE_TYPE;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_ORIENTATION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_PHOTOMETRIC_INTERPRETATION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_PLANAR_CONFIGURATION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_RESOLUTION_UNIT;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_ROWS_PER_STRIP;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_SAMPLES_PER_PIXEL;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_SOFTWARE;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_XRESOLUTION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_YCBCR_POSITIONING;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.TIFF_TAG_YRESOLUTION;
import static org.apache.commons.imaging.formats.tiff.constants.TiffTagConstants.YCB_CR_POSITIONING_VALUE_CENTERED;

import dev.dualcam.media.Exposure;
import dev.dualcam.media.Picture;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import org.apache.commons.imaging.common.RationalNumber;
import org.apache.commons.imaging.formats.tiff.AbstractTiffElement;
import org.apache.commons.imaging.formats.tiff.AbstractTiffImageData;
import org.apache.commons.imaging.formats.tiff.constants.TiffDirectoryType;
import org.apache.commons.imaging.formats.tiff.fieldtypes.AbstractFieldType;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfo;
import org.apache.commons.imaging.formats.tiff.taginfos.TagInfoShort;
import org.apache.commons.imaging.formats.tiff.write.TiffImageWriterLossy;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputDirectory;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputField;
import org.apache.commons.imaging.formats.tiff.write.TiffOutputSet;

/** The TIFF structure that Exif blocks, TIFF files and DNG files share. */
final class TiffTags {
    static final int UPRIGHT = ORIENTATION_VALUE_HORIZONTAL_NORMAL;
    static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu:MM:dd HH:mm:ss", Locale.ROOT);

    private static final int LONGEST_NAME = 100;
    private static final TagInfoShort COLOUR_SPACE =
            new TagInfoShort("ColorSpace", 40961, TiffDirectoryType.EXIF_DIRECTORY_EXIF_IFD);
    private static final short SRGB = 1;
    private static final byte[] Y_CB_CR = {1, 2, 3, 0};

    private final TiffOutputSet set = new TiffOutputSet(ORDER);
    private final TiffOutputDirectory root;
    private final TiffOutputDirectory exif;

    TiffTags(PhotoInfo info, int orientation) throws IOException {
        this(info, orientation, DotsPerInch.NOMINAL);
    }

    private TiffTags(PhotoInfo info, int orientation, DotsPerInch resolution) throws IOException {
        root = set.getOrCreateRootDirectory();
        exif = set.getOrCreateExifDirectory();
        root.add(TIFF_TAG_MAKE, "STMicroelectronics");
        root.add(TIFF_TAG_MODEL, model(info));
        root.add(TIFF_TAG_SOFTWARE, "Dualcam");
        root.add(TIFF_TAG_ORIENTATION, (short) orientation);
        root.add(TIFF_TAG_XRESOLUTION, new RationalNumber(resolution.across(), 1));
        root.add(TIFF_TAG_YRESOLUTION, new RationalNumber(resolution.down(), 1));
        root.add(TIFF_TAG_RESOLUTION_UNIT, (short) RESOLUTION_UNIT_VALUE_INCHES);
        addOpaque(EXIF_TAG_EXIF_VERSION, ascii("0232"));
        if (info.taken().isPresent()) {
            String date = DATE.format(info.taken().get());
            root.add(TIFF_TAG_DATE_TIME, date);
            exif.add(EXIF_TAG_DATE_TIME_ORIGINAL, date);
            exif.add(EXIF_TAG_DATE_TIME_DIGITIZED, date);
        }
        Exposure exposure = info.exposure();
        if (!exposure.equals(Exposure.UNKNOWN)) {
            // The sensor's units cannot be turned into seconds or ISO without measuring one, so they go in as text.
            String comment = "Sensor exposure " + exposure.coarse() + " lines + " + exposure.fine() + " clocks, gain "
                    + exposure.gain() + ", clock divider " + exposure.clockDivider();
            exif.add(EXIF_TAG_USER_COMMENT, comment);
        }
    }

    static byte[] exifBlock(Picture picture, PhotoInfo info, DotsPerInch resolution) throws IOException {
        TiffTags tags = new TiffTags(info, UPRIGHT, resolution);
        tags.describeAsSrgb();
        tags.root.add(TIFF_TAG_YCBCR_POSITIONING, (short) YCB_CR_POSITIONING_VALUE_CENTERED);
        tags.addOpaque(EXIF_TAG_COMPONENTS_CONFIGURATION, Y_CB_CR);
        tags.exif.add(EXIF_TAG_EXIF_IMAGE_WIDTH, (short) picture.width());
        tags.exif.add(EXIF_TAG_EXIF_IMAGE_LENGTH, (short) picture.height());
        return tags.toBytes();
    }

    /** The camera's name in the printable ASCII that TIFF allows. */
    static String model(PhotoInfo info) {
        String name = info.camera().replaceAll("[^ -~]", "?").strip();
        return name.isEmpty() ? "Unknown camera" : name.substring(0, Math.min(LONGEST_NAME, name.length()));
    }

    TiffOutputDirectory root() {
        return root;
    }

    void describeAsSrgb() throws IOException {
        addOpaque(EXIF_TAG_FLASHPIX_VERSION, ascii("0100"));
        exif.add(COLOUR_SPACE, SRGB);
    }

    /** Adds uncompressed 8-bit samples, as one strip. */
    void image(int width, int height, int photometricInterpretation, byte[] samples) throws IOException {
        short[] bits = new short[samples.length / (width * height)];
        Arrays.fill(bits, (short) Byte.SIZE);
        root.add(TIFF_TAG_NEW_SUBFILE_TYPE, 0);
        root.add(TIFF_TAG_IMAGE_WIDTH, width);
        root.add(TIFF_TAG_IMAGE_LENGTH, height);
        root.add(TIFF_TAG_BITS_PER_SAMPLE, bits);
        root.add(TIFF_TAG_COMPRESSION, (short) COMPRESSION_VALUE_UNCOMPRESSED);
        root.add(TIFF_TAG_PHOTOMETRIC_INTERPRETATION, (short) photometricInterpretation);
        root.add(TIFF_TAG_SAMPLES_PER_PIXEL, (short) bits.length);
        root.add(TIFF_TAG_ROWS_PER_STRIP, height);
        root.add(TIFF_TAG_PLANAR_CONFIGURATION, (short) PLANAR_CONFIGURATION_VALUE_CHUNKY);
        AbstractTiffElement.DataElement[] strips = {new AbstractTiffImageData.Data(0, samples.length, samples)};
        root.setTiffImageData(new AbstractTiffImageData.Strips(strips, height));
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new TiffImageWriterLossy(ORDER).write(bytes, set);
        return bytes.toByteArray();
    }

    /** Exif wants these typed as undefined, where the library would write bytes. */
    private void addOpaque(TagInfo tag, byte[] value) {
        exif.add(new TiffOutputField(tag, AbstractFieldType.UNDEFINED, value.length, value));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }
}
