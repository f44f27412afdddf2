package dev.dualcam.format.video;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.codecs.h264.encode.DumbRateControl;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SeqParameterSet;
import org.jcodec.codecs.h264.mp4.AvcCBox;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;

/** What our H.264 encoder and decoder agree on. It all follows from the size, whose sides are even. */
record AvcSetup(int width, int height) {
    /** JCodec keeps samples as signed bytes, less this. */
    static final int SAMPLE_OFFSET = 128;

    static final int KEY_INTERVAL = 15;

    /** A checksum follows each frame, outside what the index shows to players. */
    static final int CHECKSUM_BYTES = Integer.BYTES;

    private static final int MACROBLOCK = 16;

    /** Luma and half-size chroma, out to whole macroblocks. */
    Picture newPlanes() {
        return Picture.create(padded(width), padded(height), ColorSpace.YUV420J);
    }

    H264Encoder newEncoder(RateControl rateControl) {
        H264Encoder encoder = new H264Encoder(rateControl) {
            @Override
            public SeqParameterSet initSPS(Size padded) {
                return super.initSPS(new Size(width, height));
            }
        };
        encoder.setKeyInterval(KEY_INTERVAL + 1);
        return encoder;
    }

    /** The parameter sets, as MP4 stores them. */
    AvcCBox box() {
        H264Encoder encoder = newEncoder(new DumbRateControl());
        return H264Utils.createAvcC(encoder.initSPS(new Size(width, height)), encoder.initPPS(), Integer.BYTES);
    }

    /** JCodec's decoder can loop for ever on a damaged frame, or one of another size, so it is never given one. */
    int checksum(ByteBuffer frame) {
        CRC32 crc = new CRC32();
        crc.update(frame.duplicate());
        return (int) crc.getValue() ^ (width << Short.SIZE | height);
    }

    private static int padded(int side) {
        return (side + MACROBLOCK - 1) / MACROBLOCK * MACROBLOCK;
    }
}
