package dev.dualcam.format.video;

import dev.dualcam.format.image.ImageDecoder;
import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Motion JPEG: each frame is a JPEG file. */
final class JpegCodec implements FrameEncoder, FrameDecoder {

    private final int width;
    private final int height;
    private final MotionJpegEncoder encoder = new MotionJpegEncoder();

    JpegCodec(int width, int height) {
        this.width = width;
        this.height = height;
    }

    @Override
    public Container container(int soundRateHz) {
        return new Avi(VideoFormat.MJPEG, width, height, soundRateHz);
    }

    @Override
    public Packet encode(Picture picture) throws IOException {
        return new Packet(Packet.Kind.KEY_FRAME, ByteBuffer.wrap(encoder.encode(picture)));
    }

    @Override
    public Picture decode(byte[] bytes) throws IOException {
        return ImageDecoder.decode(bytes, "A frame");
    }
}
