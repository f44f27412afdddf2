package dev.dualcam.format.image;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.UserFiles;
import dev.dualcam.develop.Pictures;
import dev.dualcam.format.metadata.FileMetadata;
import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Reads JPEG, PNG and TIFF files of at most 64 megapixels. They come out upright, and on white where they are
 * transparent. Thread-safe. */
public final class ImageDecoder {
    private static final int MOST_MEGAPIXELS = 64;
    private static final int LARGEST_FILE_BYTES = 256 << 20;

    /** For Exif's orientations from 1 on: the clockwise quarter turns that follow any mirroring. */
    private static final int[] QUARTER_TURNS = {0, 0, 2, 2, 3, 1, 1, 3};

    private static final Set<Integer> MIRRORED = Set.of(2, 4, 5, 7);

    private ImageDecoder() {}

    public static Picture read(Path file) throws IOException {
        return decode(UserFiles.readBytes(file, LARGEST_FILE_BYTES), file.toString());
    }

    /** {@code name} says, in messages, where the bytes came from. */
    public static Picture decode(byte[] bytes, String name) throws IOException {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
            if (!readers.hasNext()) {
                throw new BadInputException(name + " is not a JPEG, PNG or TIFF picture.");
            }
            ImageReader reader = readers.next();
            try {
                reader.setInput(in, true, true);
                return upright(decode(reader, name), FileMetadata.orientation(bytes));
            } finally {
                reader.dispose();
            }
        }
    }

    private static Picture decode(ImageReader reader, String name) throws IOException {
        // The JPEG reader fills a truncated picture with grey, and only warns.
        List<String> warnings = new ArrayList<>();
        reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
        BufferedImage image;
        try {
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_MEGAPIXELS * 1_000_000L) {
                throw new BadInputException(name + " is too large: the limit is " + MOST_MEGAPIXELS + " megapixels.");
            }
            image = reader.read(0);
        } catch (IIOException | EOFException | RuntimeException damaged) {
            throw new BadInputException(name + " is damaged, or of a kind that cannot be read.", damaged);
        }
        if (warnings.stream().anyMatch(warning -> warning.startsWith("Truncated"))) {
            throw new BadInputException(name + " is cut short.");
        }
        return AwtImages.toPicture(image);
    }

    private static Picture upright(Picture stored, int orientation) {
        return Pictures.rotate(
                MIRRORED.contains(orientation) ? Pictures.mirror(stored) : stored, QUARTER_TURNS[orientation - 1]);
    }
}
