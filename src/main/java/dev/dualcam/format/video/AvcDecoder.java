package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.jcodec.codecs.h264.H264Decoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.mp4.AvcCBox;

/** Decodes what {@link AvcEncoder} wrote, through JCodec. */
final class AvcDecoder implements FrameDecoder {
    private final AvcSetup setup;
    private final AvcCBox parameters;
    private final H264Decoder decoder = new H264Decoder();

    AvcDecoder(AvcSetup setup) {
        this.setup = setup;
        this.parameters = setup.box();
        decoder.addSps(parameters.getSpsList());
        decoder.addPps(parameters.getPpsList());
    }

    @Override
    public Picture decode(byte[] bytes) throws IOException {
        ByteBuffer packet = ByteBuffer.wrap(bytes);
        int length = packet.remaining() - AvcSetup.CHECKSUM_BYTES;
        if (length < 0 || packet.getInt(length) != setup.checksum(packet.slice(0, length))) {
            throw new IOException("the checksum is wrong");
        }
        org.jcodec.common.model.Picture planes = decoder.decodeFrameFromNals(
                H264Utils.splitMOVPacket(packet.slice(0, length), parameters),
                setup.newPlanes().getData());
        byte[][] data = planes.getData();
        int stride = planes.getWidth();
        int[] pixels = new int[setup.width() * setup.height()];
        for (int y = 0; y < setup.height(); y++) {
            for (int x = 0; x < setup.width(); x++) {
                int chroma = y / 2 * (stride / 2) + x / 2;
                pixels[y * setup.width() + x] = StudioColour.toPixel(
                        data[0][y * stride + x] + AvcSetup.SAMPLE_OFFSET,
                        data[1][chroma] + AvcSetup.SAMPLE_OFFSET,
                        data[2][chroma] + AvcSetup.SAMPLE_OFFSET);
            }
        }
        return new Picture(setup.width(), setup.height(), pixels);
    }
}
