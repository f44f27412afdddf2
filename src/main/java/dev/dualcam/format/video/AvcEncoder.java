package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.nio.BufferOverflowException;
import java.nio.ByteBuffer;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.model.Size;

/** Baseline H.264 at a constant quality, through JCodec. */
final class AvcEncoder implements FrameEncoder {

    /**
     * The coarsest at which H.264's deblocking filter does nothing. Past it, JCodec's encoder and a decoder disagree
     * a little on each block, and colours drift across the picture.
     */
    private static final int USUAL_QUANTISER = 15;

    private static final int COARSEST_QUANTISER = 50;

    /** Six steps of the quantiser halve the precision. */
    private static final int QUANTISER_STEP = 6;

    private static final int NAL_TYPE_MASK = 0x1F;
    private static final int LAST_SLICE_NAL_TYPE = 5;

    private final AvcSetup setup;
    private final org.jcodec.common.model.Picture planes;
    private final ByteBuffer stream;
    private final ConstantQuality quality = new ConstantQuality();
    private final H264Encoder encoder;
    private int sinceKeyFrame;

    AvcEncoder(int pictureWidth, int pictureHeight) {
        // Chroma is stored for blocks of 2 x 2, so an odd side gains a pixel.
        this.setup = new AvcSetup(pictureWidth + pictureWidth % 2, pictureHeight + pictureHeight % 2);
        this.planes = setup.newPlanes();
        this.stream = ByteBuffer.allocate(2 * planes.getWidth() * planes.getHeight() + 1024);
        this.encoder = setup.newEncoder(quality);
    }

    @Override
    public Container container(int soundRateHz) {
        return new Mp4(setup.width(), setup.height());
    }

    @Override
    public Packet encode(Picture picture) {
        fillPlanes(picture);
        for (quality.quantiser = USUAL_QUANTISER; ; quality.quantiser += QUANTISER_STEP) {
            boolean key = sinceKeyFrame == 0;
            try {
                ByteBuffer units =
                        encoder.doEncodeFrame(planes, stream, key, sinceKeyFrame, key ? SliceType.I : SliceType.P);
                sinceKeyFrame = (sinceKeyFrame + 1) % AvcSetup.KEY_INTERVAL;
                return new Packet(key ? Packet.Kind.KEY_FRAME : Packet.Kind.DELTA_FRAME, slices(units));
            } catch (BufferOverflowException tooDetailed) {
                // JCodec allows a byte a pixel, which heavy noise exceeds.
                if (quality.quantiser >= COARSEST_QUANTISER) {
                    throw tooDetailed;
                }
            }
        }
    }

    /** The slices, each after its length, then a checksum. MP4 keeps the parameter sets in its index instead. */
    private ByteBuffer slices(ByteBuffer units) {
        ByteBuffer out = ByteBuffer.allocate(units.remaining() + AvcSetup.CHECKSUM_BYTES);
        for (ByteBuffer unit : H264Utils.splitFrame(units)) {
            if ((unit.get(unit.position()) & NAL_TYPE_MASK) <= LAST_SLICE_NAL_TYPE) {
                out.putInt(unit.remaining()).put(unit);
            }
        }
        return out.putInt(setup.checksum(out.slice(0, out.position()))).flip();
    }

    /** Converts to 4:2:0, repeating the picture's last row and column out to whole macroblocks. */
    private void fillPlanes(Picture picture) {
        int stride = planes.getWidth();
        byte[][] data = planes.getData();
        for (int y = 0; y < planes.getHeight(); y += 2) {
            for (int x = 0; x < stride; x += 2) {
                int blue = 0;
                int red = 0;
                for (int corner = 0; corner < 4; corner++) {
                    int column = x + corner % 2;
                    int row = y + corner / 2;
                    int pixel =
                            picture.pixel(Math.min(column, picture.width() - 1), Math.min(row, picture.height() - 1));
                    data[0][row * stride + column] = (byte) (StudioColour.luma(pixel) - AvcSetup.SAMPLE_OFFSET);
                    blue += StudioColour.blueChroma(pixel);
                    red += StudioColour.redChroma(pixel);
                }
                int at = y / 2 * (stride / 2) + x / 2;
                data[1][at] = (byte) ((blue + 2) / 4 - AvcSetup.SAMPLE_OFFSET);
                data[2][at] = (byte) ((red + 2) / 4 - AvcSetup.SAMPLE_OFFSET);
            }
        }
    }

    private static final class ConstantQuality implements RateControl {
        private int quantiser;

        @Override
        public int startPicture(Size size, int mostBytes, SliceType type) {
            return quantiser;
        }

        @Override
        public int initialQpDelta() {
            return 0;
        }

        @Override
        public int accept(int bits) {
            return 0;
        }
    }
}
