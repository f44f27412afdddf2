package dev.dualcam.format.sound.codec;

import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Samples in blocks of one size that decode on their own: plain frames, or ADPCM. */
public interface BlockCodec {
    int READ_BYTES = 65_536;

    int blockBytes();

    /** The frames in a block of this length. The last block of a file may be short. */
    int framesIn(int bytes);

    /** Decodes the block that lies between the buffer's position and its limit. */
    void decodeBlock(ByteBuffer block, MonoSink sink) throws IOException;

    default long countFrames(SoundInput samples) {
        return samples.size() / blockBytes() * framesIn(blockBytes()) + framesIn((int) (samples.size() % blockBytes()));
    }

    /** This codec, for blocks that a container has spread over its packets. */
    default Codec inTrack(int rateHz, int channels, ByteOrder order) {
        return (track, progress) -> {
            SoundInput samples = track.joined();
            MonoSink.checkFormat(samples, rateHz, channels);
            return decode(samples, order, track.sink(rateHz, channels, countFrames(samples), 0, progress));
        };
    }

    default Sound decode(SoundInput samples, ByteOrder order, MonoSink sink) throws IOException {
        int stride = Math.max(1, READ_BYTES / blockBytes()) * blockBytes();
        for (long position = 0; position < samples.size(); position += stride) {
            ByteBuffer blocks = samples.read(position, stride).order(order);
            int end = blocks.limit();
            for (int start = 0; start < end; start += blockBytes()) {
                blocks.limit(Math.min(end, start + blockBytes())).position(start);
                if (framesIn(blocks.remaining()) > 0) {
                    decodeBlock(blocks, sink);
                }
            }
        }
        return sink.finish();
    }
}
