package dev.dualcam.sdk;

import dev.dualcam.common.DurableFiles;
import dev.dualcam.format.image.ImageFormat;
import dev.dualcam.format.image.PhotoInfo;
import dev.dualcam.library.picture.OutputOptions;
import dev.dualcam.library.picture.PictureRenderer;
import dev.dualcam.media.RawFrame;
import dev.dualcam.service.batch.LooseFrames;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;

/** A picture as the sensor gave it, with no colour made yet. Immutable, and safe on any thread. */
public final class RawPicture {
    private final RawFrame frame;
    private final PhotoInfo info;

    RawPicture(RawFrame frame, PhotoInfo info) {
        this.frame = frame;
        this.info = info;
    }

    /**
     * Reads a raw picture from the disk.
     *
     * @param file a {@code .bin} from a roll's {@code raw} folder, or a GRBG mosaic in a binary {@code .pgm}
     * @return the picture
     * @throws IOException if the file is neither, or cannot be read
     */
    public static RawPicture read(Path file) throws IOException {
        return Explained.call(() -> new RawPicture(LooseFrames.read(file), PhotoInfo.UNKNOWN));
    }

    /** {@return the width of the mosaic, which has a border that most looks crop} */
    public int width() {
        return frame.width();
    }

    /** {@return the height of the mosaic} */
    public int height() {
        return frame.height();
    }

    /** {@return a copy of the linear 8-bit codes, row by row; GRBG unless the sensor is monochrome} */
    public byte[] mosaic() {
        return frame.codes().clone();
    }

    /**
     * Runs the whole colour pipeline.
     *
     * @param look the character wanted
     * @return a new sRGB image
     */
    public BufferedImage develop(Look look) {
        return Images.of(new PictureRenderer().develop(frame, info.exposure(), look.settings()));
    }

    /**
     * Develops the picture into a file, which is written whole or not at all, in place of any with its name.
     *
     * @param file named {@code .jpg}, {@code .png}, {@code .tiff} or {@code .dng}
     * @param look the character wanted
     * @throws IOException if the name has another ending, or the file cannot be written
     */
    public void save(Path file, Look look) throws IOException {
        ImageFormat format = ImageFormat.ofFileName(file.toString())
                .orElseThrow(() -> new IOException(file + " does not end in .jpg, .png, .tiff or .dng."));
        Explained.call(() -> {
            DurableFiles.replace(
                    file,
                    new PictureRenderer()
                            .render(frame, info, look.settings(), OutputOptions.DEFAULT.withFormat(format)));
            return file;
        });
    }
}
