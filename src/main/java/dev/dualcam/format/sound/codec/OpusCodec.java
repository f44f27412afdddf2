package dev.dualcam.format.sound.codec;

import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import dev.dualcam.sound.Pcm16;
import io.github.jaredmdobson.concentus.OpusException;
import io.github.jaredmdobson.concentus.OpusMSDecoder;
import io.github.jaredmdobson.concentus.OpusPacketInfo;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Decodes Opus with Concentus. */
public final class OpusCodec implements Codec {
    /** Opus counts time at this rate, whatever was recorded. */
    public static final int RATE_HZ = 48_000;

    /** 120 ms. */
    public static final int LONGEST_PACKET_FRAMES = 5760;

    private static final int MAGIC_BYTES = 8;
    private static final int FIXED_BYTES = 11;
    private static final double GAIN_STEPS_PER_DECIBEL = 256;

    private final int channels;
    private final int preSkip;
    private final float gain;
    private final int streams;
    private final int coupledStreams;
    private final short[] mapping;

    private OpusCodec(int channels, int preSkip, int gainSteps, int streams, int coupledStreams, short[] mapping) {
        this.channels = channels;
        this.preSkip = preSkip;
        this.gain = (float) Math.pow(10, gainSteps / GAIN_STEPS_PER_DECIBEL / 20);
        this.streams = streams;
        this.coupledStreams = coupledStreams;
        this.mapping = mapping;
    }

    /** For a file that has no Opus header. Any single stream can be decoded to one channel. */
    public static OpusCodec mono(int preSkip) {
        return new OpusCodec(1, preSkip, 0, 1, 0, new short[] {0});
    }

    /** From "OpusHead" (RFC 7845, section 5.1). */
    public static OpusCodec ofHead(SoundInput head) throws IOException {
        return of(head.from(MAGIC_BYTES), ByteOrder.LITTLE_ENDIAN);
    }

    /** From that header's fields, which MP4 keeps in the other byte order. */
    public static OpusCodec of(SoundInput header, ByteOrder order) throws IOException {
        ByteBuffer fields = header.fields(0, FIXED_BYTES).order(order);
        int channels = Byte.toUnsignedInt(fields.get(1));
        int preSkip = fields.getChar(2);
        int gainSteps = fields.getShort(8);
        MonoSink.checkFormat(header, RATE_HZ, channels);
        if (fields.get(10) == 0) {
            // Decoded to two channels and mixed here, so that the mix is that of every other format.
            int kept = Math.min(channels, 2);
            return new OpusCodec(kept, preSkip, gainSteps, 1, kept - 1, new short[] {0, 1});
        }
        ByteBuffer table = header.fields(FIXED_BYTES, 2 + channels);
        int streams = Byte.toUnsignedInt(table.get());
        int coupledStreams = Byte.toUnsignedInt(table.get());
        short[] mapping = new short[channels];
        for (int channel = 0; channel < channels; channel++) {
            mapping[channel] = (short) Byte.toUnsignedInt(table.get());
        }
        return new OpusCodec(channels, preSkip, gainSteps, streams, coupledStreams, mapping);
    }

    /** How long packets last, by their first two bytes. */
    public static long countFrames(List<SoundInput> packets) throws IOException {
        long frames = 0;
        for (SoundInput packet : packets) {
            byte[] start = packet.read(0, 2).array();
            frames += Math.max(0, OpusPacketInfo.getNumSamples(start, 0, start.length, RATE_HZ));
        }
        return frames;
    }

    @Override
    public Sound decode(Track track, Progress progress) throws IOException {
        MonoSink sink = track.sink(RATE_HZ, channels, countFrames(track.packets()), preSkip, progress);
        short[] decoded = new short[LONGEST_PACKET_FRAMES * channels];
        int frames = 0;
        try {
            OpusMSDecoder decoder = OpusMSDecoder.create(RATE_HZ, channels, streams, coupledStreams, mapping);
            for (SoundInput packet : track.packets()) {
                if (packet.size() == 0 || sink.isFull()) {
                    continue;
                }
                byte[] bytes = packet.bytes();
                frames = decoder.decodeMultistream(bytes, 0, bytes.length, decoded, 0, LONGEST_PACKET_FRAMES, 0);
                if (frames < 0) {
                    throw new OpusException("a packet is malformed", frames);
                }
                for (int i = 0; i < frames * channels; i++) {
                    sink.add(Pcm16.toFloat(decoded[i]) * gain);
                }
            }
        } catch (OpusException | RuntimeException undecodable) {
            throw track.file().undecodable("Opus", undecodable);
        } catch (AssertionError undecodable) {
            throw track.file().undecodable("Opus", new IOException(undecodable));
        }
        return track.withoutUnstatedPadding(sink.finish(), (double) frames / RATE_HZ);
    }
}
