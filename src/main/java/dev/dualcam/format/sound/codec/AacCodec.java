package dev.dualcam.format.sound.codec;

import dev.dualcam.common.BadInputException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import net.sourceforge.jaad.aac.AACDecoderConfig;
import net.sourceforge.jaad.aac.AACException;
import net.sourceforge.jaad.aac.SampleFrequency;

/**
 * Decodes AAC-LC, and the LC core of HE-AAC. What HE-AAC adds is stereo, and treble that is mostly above the 5.5 kHz
 * that a camera can play.
 */
public final class AacCodec implements Codec {
    public static final int PACKET_FRAMES = 1024;

    private static final int LOW_COMPLEXITY = 2;
    private static final int BAND_REPLICATION = 5;
    private static final int PARAMETRIC_STEREO = 29;
    private static final int ESCAPED_TYPE = 31;
    private static final int ESCAPED_RATE = 15;
    private static final int RATES = 12;

    private final int rateIndex;

    private AacCodec(int rateIndex) {
        this.rateIndex = rateIndex;
    }

    /** From an AudioSpecificConfig (ISO 14496-3, 1.6.2.1). The channels are found in the packets themselves. */
    public static AacCodec of(SoundInput config) throws IOException {
        Bits in = new Bits(config);
        int type = readType(in);
        int rateIndex = in.read(4);
        if (rateIndex != ESCAPED_RATE) {
            in.skip(4);
            if (type == BAND_REPLICATION || type == PARAMETRIC_STEREO) {
                in.skip(in.read(4) == ESCAPED_RATE ? 24 : 0);
                type = readType(in);
            }
            if (type == LOW_COMPLEXITY && in.readFlag()) {
                throw config.unsupported("AAC in packets of 960 samples");
            }
        }
        return of(config, type, rateIndex);
    }

    public static AacCodec of(SoundInput file, int objectType, int rateIndex) throws BadInputException {
        if (objectType != LOW_COMPLEXITY) {
            throw file.unsupported("AAC of object type " + objectType);
        }
        if (rateIndex >= RATES) {
            throw file.unsupported("AAC at an unusual rate");
        }
        return new AacCodec(rateIndex);
    }

    public int rateHz() {
        return SampleFrequency.forInt(rateIndex).getFrequency();
    }

    @Override
    public Sound decode(Track track, Progress progress) throws IOException {
        // The first packet has nothing to overlap with, so every encoder primes with at least one.
        MonoSink sink = track.sink(rateHz(), 1, (long) track.packets().size() * PACKET_FRAMES, PACKET_FRAMES, progress);
        try {
            int monoConfig = LOW_COMPLEXITY << 11 | rateIndex << 7 | 1 << 3;
            AacPackets decoder =
                    new AacPackets(AACDecoderConfig.parseMP4DecoderSpecificInfo(ByteBuffer.allocate(Integer.BYTES)
                            .putChar((char) monoConfig)
                            .array()));
            for (int number = 0; number < track.packets().size() && !sink.isFull(); number++) {
                for (float sample : decoder.decode(track.packets().get(number).bytes())) {
                    sink.add(sample);
                }
            }
        } catch (AACException | RuntimeException undecodable) {
            throw track.file().undecodable("AAC", undecodable);
        }
        return track.withoutUnstatedPadding(sink.finish(), (double) PACKET_FRAMES / rateHz());
    }

    private static int readType(Bits in) throws IOException {
        int type = in.read(5);
        return type == ESCAPED_TYPE ? ESCAPED_TYPE + 1 + in.read(6) : type;
    }
}
