package dev.dualcam.format.sound;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jflac.metadata.StreamInfo;
import org.jflac.util.CRC16;

/**
 * Checks the frames of a FLAC file before any is decoded: jFLAC would skip a bad one, and print about it. Each frame
 * ends in a CRC, so a running CRC is back at zero wherever the next frame starts, for as long as all is well.
 */
final class FlacFrames {
    private static final int READ_BYTES = 65_536;
    private static final int SYNC = 0xFFF8;

    /** The last bit of the first two bytes only says whether blocks vary in size. */
    private static final int SYNC_MASK = 0xFFFE;

    /** Room for a frame's headers, on top of its samples uncompressed. */
    private static final int FRAME_OVERHEAD_BYTES = 128;

    private FlacFrames() {}

    /** The frames without any tag after them, or a refusal if one is bad or they last too long. */
    static SoundInput checked(SoundInput frames, StreamInfo info) throws IOException {
        long largestFrameBytes =
                (long) info.getMaxBlockSize() * info.getChannels() * Integer.BYTES + FRAME_OVERHEAD_BYTES;
        long intactBytes = 0;
        long count = 0;
        short crc = 0;
        for (long start = 0; start < frames.size() && start - intactBytes <= largestFrameBytes; start += READ_BYTES) {
            ByteBuffer bytes = frames.read(start, READ_BYTES + Short.BYTES);
            for (int next = 1; next <= Math.min(READ_BYTES, bytes.limit()); next++) {
                crc = CRC16.update(bytes.get(next - 1), crc);
                if (crc != 0) {
                    continue;
                }
                if (next + Short.BYTES <= bytes.limit() && (bytes.getChar(next) & SYNC_MASK) == SYNC) {
                    intactBytes = start + next;
                    MonoSink.checkLengthSoFar(frames, ++count * info.getMinBlockSize(), info.getSampleRate());
                } else if (endsSound(frames, start + next)) {
                    return frames.slice(0, start + next);
                }
            }
        }
        if (frames.size() == 0) {
            return frames;
        }
        throw frames.refusal("is cut short or damaged: one of its frames fails its checksum. Copy or export it again.");
    }

    private static boolean endsSound(SoundInput frames, long position) throws IOException {
        return frames.text(position, 3).matches("|TAG|APE|ID3");
    }
}
