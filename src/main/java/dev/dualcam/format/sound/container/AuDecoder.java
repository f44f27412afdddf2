package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.SampleType;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;

/** Reads Sun's .au. Java Sound's reader would need a second path into the sink, for the same sample types. */
public final class AuDecoder {
    /** The magic, where the samples start, their length, encoding, rate and channels. */
    public static final int HEADER_BYTES = 24;

    private static final int UNKNOWN_SIZE = -1;
    private static final Map<Integer, SampleType> ENCODINGS = Map.of(
            1, SampleType.MU_LAW,
            2, SampleType.SIGNED_8,
            3, SampleType.SIGNED_16,
            4, SampleType.SIGNED_24,
            5, SampleType.SIGNED_32,
            6, SampleType.FLOAT_32,
            7, SampleType.FLOAT_64,
            27, SampleType.A_LAW);

    private AuDecoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        ByteOrder order = input.text(0, 4).equals(".snd") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        ByteBuffer header = input.fields(0, HEADER_BYTES).order(order).position(4);
        long start = Integer.toUnsignedLong(header.getInt());
        int size = header.getInt();
        int encoding = header.getInt();
        int rateHz = header.getInt();
        int channels = header.getInt();
        SampleType type = ENCODINGS.get(encoding);
        if (type == null) {
            throw input.unsupported("a Sun AU file in encoding number " + encoding);
        }
        Track track = new Track(input);
        track.add(
                size == UNKNOWN_SIZE || size == 0
                        ? input.from(start)
                        : input.require(start, Integer.toUnsignedLong(size)));
        return type.codec(channels).inTrack(rateHz, channels, order).decode(track, progress);
    }
}
