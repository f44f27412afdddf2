package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes footage as a GIF that loops for ever. */
public final class Gif {
    public static final String EXTENSION = "gif";

    /** In all frames together: about 3,900 CIF frames, and a file of up to 400 MB. */
    private static final int MOST_MEGAPIXELS = 400;

    /** Browsers slow a frame that is shorter than this to a tenth of a second. */
    private static final int SHORTEST_CENTISECONDS = 2;

    /**
     * A palette serves until a frame's error is this many times that of the frame for which it was made. A steady scene
     * then does not flicker, and a new scene still gets its own colours.
     */
    private static final double MOST_ERROR_GROWTH = 1.25;

    /** An error that nobody sees, so that a perfect palette is not dropped for one code's difference. */
    private static final double UNSEEN_ERROR = 1;

    /** Netscape's extension: its first block, with 0 repeats for no end. */
    private static final byte[] LOOP_FOR_EVER = {1, 0, 0};

    private final ImageWriter writer;
    private @Nullable Palette palette;
    private double mostError;

    private Gif(ImageWriter writer) {
        this.writer = writer;
    }

    /** The frames must be of one size. Above 50 a second, some are left out and the length stays. */
    public static void write(Footage footage, double framesPerSecond, OutputStream out, Progress progress)
            throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(EXTENSION).next();
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            Gif gif = new Gif(writer);
            long writtenCentiseconds = 0;
            for (int index = 0; index < footage.frameCount(); index++) {
                progress.checkCancelled();
                long delay = Math.round((index + 1) * 100 / framesPerSecond) - writtenCentiseconds;
                if (delay >= SHORTEST_CENTISECONDS) {
                    Picture frame = footage.frame(index);
                    requireWithinLimit(frame, footage.frameCount());
                    gif.add(frame, delay, writtenCentiseconds == 0);
                    stream.flush();
                    writtenCentiseconds += delay;
                }
                progress.update((index + 1.0) / footage.frameCount());
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private static void requireWithinLimit(Picture frame, int frameCount) throws BadInputException {
        long mostFrames = MOST_MEGAPIXELS * 1_000_000L / frame.pixels().length;
        if (frameCount > mostFrames) {
            throw new BadInputException("A GIF of this size can have " + mostFrames + " frames, and this clip has "
                    + frameCount + ". Trim it, choose a smaller size, or save it as MP4.");
        }
    }

    private void add(Picture frame, long centiseconds, boolean first) throws IOException {
        if (palette == null || palette.error(frame) > mostError) {
            palette = Quantizer.paletteFor(frame);
            mostError = palette.error(frame) * MOST_ERROR_GROWTH + UNSEEN_ERROR;
        }
        BufferedImage image = new BufferedImage(
                frame.width(), frame.height(), BufferedImage.TYPE_BYTE_INDEXED, palette.colourModel());
        palette.dither(frame, ((DataBufferByte) image.getRaster().getDataBuffer()).getData());
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), parameters);
        IIOMetadataNode tree = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        tree.appendChild(timing(centiseconds));
        if (first) {
            tree.appendChild(looping());
        }
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), tree);
        writer.writeToSequence(new IIOImage(image, null, metadata), parameters);
    }

    private static IIOMetadataNode timing(long centiseconds) {
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", Long.toString(centiseconds));
        return control;
    }

    private static IIOMetadataNode looping() {
        IIOMetadataNode netscape = new IIOMetadataNode("ApplicationExtension");
        netscape.setAttribute("applicationID", "NETSCAPE");
        netscape.setAttribute("authenticationCode", "2.0");
        netscape.setUserObject(LOOP_FOR_EVER.clone());
        IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
        extensions.appendChild(netscape);
        return extensions;
    }
}
