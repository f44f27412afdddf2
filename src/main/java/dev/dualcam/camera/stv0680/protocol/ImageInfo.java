package dev.dualcam.camera.stv0680.protocol;

import dev.dualcam.media.EntryHeader;
import dev.dualcam.media.Exposure;
import java.nio.ByteBuffer;
import java.util.Optional;

/** The reply to "get image info": the index, and the sizes of the present format. */
public record ImageInfo(
        int index,
        int maxImages,
        int width,
        int height,
        long sizeBytes,
        int thumbnailWidth,
        int thumbnailHeight,
        int thumbnailBytes) {
    /** The header of a picture in the present format, if its geometry fits its size. */
    public Optional<EntryHeader> pictureHeader() {
        return Optional.of(new EntryHeader(sizeBytes, width, height, Exposure.UNKNOWN, 0))
                .filter(EntryHeader::isPicture);
    }

    public static ImageInfo parse(byte[] reply) {
        ByteBuffer in = ByteBuffer.wrap(reply);
        return new ImageInfo(
                in.getChar(0),
                in.getChar(2),
                in.getChar(4),
                in.getChar(6),
                Integer.toUnsignedLong(in.getInt(8)),
                reply[12] & 0xFF,
                reply[13] & 0xFF,
                in.getChar(14));
    }
}
