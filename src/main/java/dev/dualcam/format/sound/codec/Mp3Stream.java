package dev.dualcam.format.sound.codec;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Optional;

/**
 * The frames of an MP3 file, rid of tags and junk. Finding them first gives the length without decoding anything, and
 * the encoder's tag says how much silence it added at each end.
 */
final class Mp3Stream {
    /** More than the longest sound allowed takes at the highest bit rate. */
    private static final int MOST_BYTES = 32 << 20;

    private static final int SEARCH_BYTES = 16_384;

    /** Any four bytes may look like a header; this many in a chain do not happen by chance. */
    private static final int CONVINCING_FRAMES = 3;

    /** A decoder's filter bank delays its output by this much, which the tag's figures leave out. */
    private static final int DECODER_DELAY_SAMPLES = 529;

    /** The lengths of the Xing tag's optional fields, in the order of their flags: frames, bytes, index, quality. */
    private static final int[] XING_FIELD_BYTES = {4, 4, 100, 4};

    private static final int LAME_GAP_OFFSET = 21;
    private static final int LAME_GAP_BITS = 12;

    private final ByteArrayOutputStream frames = new ByteArrayOutputStream();
    private final Mp3Header first;
    private long frameCount;
    private long statedFrameCount;
    private int leadingSamples;
    private int trailingSamples;

    Mp3Stream(SoundInput input) throws IOException {
        ByteBuffer bytes = input.read(0, MOST_BYTES);
        int position = nextChain(bytes, 0);
        first = Mp3Header.at(bytes, position).orElseThrow(() -> input.damaged("it has no MP3 frames"));
        if (readTag(input.slice(position, first.frameBytes()))) {
            position += first.frameBytes();
        }
        while (position < bytes.limit()) {
            Optional<Mp3Header> header = Mp3Header.at(bytes, position).filter(first::sameStreamAs);
            if (header.isEmpty()) {
                position = nextChain(bytes, position);
                if (Mp3Header.at(bytes, position)
                        .filter(next -> !next.sameStreamAs(first))
                        .isPresent()) {
                    throw input.unsupported("an MP3 file whose rate or channels change half way");
                }
                continue;
            }
            int length = header.get().frameBytes();
            if (position + length <= bytes.limit()) {
                frames.writeBytes(bytesAt(bytes, position, length));
                MonoSink.checkLengthSoFar(input, (double) ++frameCount * first.samples() / first.rateHz());
            }
            position += length;
        }
        // Encoders disagree on whether the tag's own frame counts.
        if (frameCount + 1 < statedFrameCount) {
            throw input.cutShort();
        }
    }

    static boolean recognises(SoundInput input) throws IOException {
        ByteBuffer start = input.read(0, SEARCH_BYTES);
        return nextChain(start, 0) < start.limit();
    }

    Mp3Header format() {
        return first;
    }

    InputStream frames() {
        return new ByteArrayInputStream(frames.toByteArray());
    }

    long frameCount() {
        return frameCount;
    }

    /** The decoded samples that come before the sound, if the encoder's tag says. */
    int leadingSamples() {
        return leadingSamples;
    }

    /** The decoded samples up to the end of the sound. */
    long samples() {
        return frameCount * first.samples() - trailingSamples;
    }

    /** Whether the first frame holds an encoder's tag instead of sound. */
    private boolean readTag(SoundInput frame) throws IOException {
        int position = first.tagOffset();
        if (!frame.text(position, Long.BYTES + Integer.BYTES).matches("(?s)(Xing|Info).{8}")) {
            return false;
        }
        ByteBuffer xing = frame.read(position + Integer.BYTES, Long.BYTES);
        int flags = xing.getInt();
        statedFrameCount = (flags & 1) == 0 ? 0 : xing.getInt();
        position += Long.BYTES;
        for (int field = 0; field < XING_FIELD_BYTES.length; field++) {
            position += ((flags >> field) & 1) * XING_FIELD_BYTES[field];
        }
        ByteBuffer gap = frame.read(position + LAME_GAP_OFFSET, Integer.BYTES);
        if (frame.text(position, 4).matches("LAME|Lav[cf]") && gap.remaining() == Integer.BYTES) {
            int both = gap.getInt() >>> Byte.SIZE;
            leadingSamples = (both >> LAME_GAP_BITS) + DECODER_DELAY_SAMPLES;
            trailingSamples = Math.max(0, both % (1 << LAME_GAP_BITS) - DECODER_DELAY_SAMPLES);
        }
        return true;
    }

    /** The next position at which frames follow one another, or the end. */
    private static int nextChain(ByteBuffer bytes, int from) {
        int position = from;
        while (position < bytes.limit() && !startsChain(bytes, position)) {
            position++;
        }
        return position;
    }

    private static boolean startsChain(ByteBuffer bytes, int start) {
        Optional<Mp3Header> lead = Mp3Header.at(bytes, start);
        if (lead.isEmpty()) {
            return false;
        }
        int position = start;
        for (int count = 0; count < CONVINCING_FRAMES; count++) {
            Optional<Mp3Header> header = Mp3Header.at(bytes, position).filter(lead.get()::sameStreamAs);
            if (header.isEmpty()) {
                return start == 0 && position == bytes.limit();
            }
            position += header.get().frameBytes();
        }
        return true;
    }

    private static byte[] bytesAt(ByteBuffer bytes, int position, int length) {
        byte[] copy = new byte[length];
        bytes.get(position, copy);
        return copy;
    }
}
