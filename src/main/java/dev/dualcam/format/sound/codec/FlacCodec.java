package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;

/** Decodes FLAC (RFC 9639) and checks its MD5. jFLAC, the one library for it, turns some valid files into noise. */
public final class FlacCodec implements Codec {
    private static final int MAGIC_BYTES = 4;
    private static final int BLOCK_HEADER_BYTES = 4;
    private static final int BLOCK_LENGTH_MASK = 0xFF_FFFF;
    private static final int MOST_BLOCKS = 1000;
    private static final int RATE_OFFSET = 10;
    private static final int MD5_OFFSET = 18;
    private static final int MD5_BYTES = 16;
    private static final int TAIL_BYTES = 256 << 10;
    private static final int MOST_FALSE_FRAMES = 64;

    private final int rateHz;
    private final int channels;
    private final int bits;
    private final long statedSamples;
    private final byte[] md5;

    /** From the metadata blocks, of which the first is STREAMINFO. */
    public FlacCodec(SoundInput blocks) throws IOException {
        md5 = blocks.fields(BLOCK_HEADER_BYTES + MD5_OFFSET, MD5_BYTES).array();
        Bits info = new Bits(blocks.from(BLOCK_HEADER_BYTES + RATE_OFFSET));
        rateHz = info.read(20);
        channels = info.read(3) + 1;
        bits = info.read(5) + 1;
        statedSamples = info.readLong(36);
        MonoSink.checkFormat(blocks, rateHz, channels);
    }

    public static Sound decodeFile(SoundInput input, Progress progress) throws IOException {
        long position = MAGIC_BYTES;
        boolean last = false;
        for (int count = 0; count < MOST_BLOCKS && !last; count++) {
            int header = input.require(position, BLOCK_HEADER_BYTES)
                    .read(0, BLOCK_HEADER_BYTES)
                    .getInt();
            last = header < 0;
            position += BLOCK_HEADER_BYTES + (header & BLOCK_LENGTH_MASK);
        }
        return new FlacCodec(input.from(MAGIC_BYTES)).decode(input.from(position), new Track(input), true, progress);
    }

    public int rateHz() {
        return rateHz;
    }

    /** A track may have been cut from a longer one, whose length and MD5 it still states. */
    @Override
    public Sound decode(Track track, Progress progress) throws IOException {
        return decode(track.joined(), track, false, progress);
    }

    private Sound decode(SoundInput frames, Track track, boolean whole, Progress progress) throws IOException {
        long expected = whole && statedSamples > 0 ? statedSamples : MonoSink.UNKNOWN_LENGTH;
        MonoSink sink = track.sink(rateHz, channels, expected, 0, progress);
        FlacFrame frame = new FlacFrame(frames, channels, bits);
        MessageDigest digest = newMd5();
        Bits stream = new Bits(frames);
        long decoded = 0;
        while (decoded < expected && !frames.text(stream.position(), 3).matches("|TAG|APE|ID3")) {
            frame.read(stream);
            if (decoded == 0 && expected == MonoSink.UNKNOWN_LENGTH) {
                MonoSink.checkLength(frames, (double) (lastFrameStart(frames) - frame.firstSample()) / rateHz);
            }
            deliver(frame, sink, digest);
            decoded += frame.length();
            MonoSink.checkLengthSoFar(frames, (double) decoded / rateHz);
        }
        if (whole && decoded < statedSamples) {
            throw frames.cutShort();
        }
        boolean signed = !Arrays.equals(md5, new byte[MD5_BYTES]) && (whole || decoded == statedSamples);
        if (signed && !Arrays.equals(md5, digest.digest())) {
            throw frames.damaged("its sound does not match its MD5 checksum");
        }
        return sink.finish();
    }

    private void deliver(FlacFrame frame, MonoSink sink, MessageDigest digest) throws IOException {
        float scale = Math.scalb(1f, 1 - bits);
        ByteBuffer littleEndian = ByteBuffer.allocate(frame.length() * channels * Integer.BYTES);
        for (int i = 0; i < frame.length(); i++) {
            for (int channel = 0; channel < channels; channel++) {
                long sample = frame.sample(channel, i);
                sink.add((float) sample * scale);
                for (int shift = 0; shift < bits; shift += Byte.SIZE) {
                    littleEndian.put((byte) (sample >> shift));
                }
            }
        }
        digest.update(littleEndian.flip());
    }

    /** Frames are numbered, so the last tells the length of a stream that does not state it. 0 if none is found. */
    private long lastFrameStart(SoundInput frames) throws IOException {
        SoundInput tail = frames.from(Math.max(0, frames.size() - TAIL_BYTES));
        ByteBuffer bytes = tail.read(0, TAIL_BYTES);
        FlacFrame frame = new FlacFrame(frames, channels, bits);
        int failures = 0;
        long start = 0;
        int found = 0;
        // The very last frame is short, so with one block size only the frame before it shows where it is.
        for (int at = bytes.limit() - Short.BYTES; at >= 0 && failures < MOST_FALSE_FRAMES && found < 2; at--) {
            if (bytes.getChar(at) >> 1 == FlacFrame.SYNC) {
                try {
                    frame.read(new Bits(tail.from(at)));
                    start = Math.max(start, frame.firstSample());
                    found++;
                } catch (BadInputException lookAlike) {
                    failures++;
                }
            }
        }
        return start;
    }

    private static MessageDigest newMd5() {
        try {
            return MessageDigest.getInstance("MD5");
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
