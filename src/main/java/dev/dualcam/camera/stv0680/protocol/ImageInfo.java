package dev.dualcam.camera.stv0680.protocol;

import java.nio.ByteBuffer;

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
