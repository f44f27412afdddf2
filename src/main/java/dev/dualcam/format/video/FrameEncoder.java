package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import dev.dualcam.media.Picture;
import java.io.IOException;

/** Turns the frames of one file, which all have one size, into packets. */
interface FrameEncoder {
    static FrameEncoder of(VideoFormat format, int width, int height) throws BadInputException {
        if (Math.max(width, height) > Container.LONGEST_SIDE) {
            throw new BadInputException("A video's frames can be at most " + Container.LONGEST_SIDE
                    + " pixels a side, not " + width + " x " + height + ". Use smaller pictures.");
        }
        return switch (format) {
            case MJPEG -> new JpegCodec(width, height);
            case UNCOMPRESSED -> new BitmapCodec(width, height);
            case H264 -> new AvcEncoder(width, height);
        };
    }

    /** The layout of a file for these packets. */
    Container container(int soundRateHz);

    /** The packet is valid until the next call. */
    Packet encode(Picture picture) throws IOException;
}
