package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.AacCodec;
import dev.dualcam.format.sound.codec.Bits;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;

/** Reads bare AAC, in which each packet has an ADTS header (ISO 14496-3, 1.A.2): the .aac of voice recorders. */
public final class AdtsDecoder {
    private static final int HEADER_BYTES = 7;
    private static final int CRC_BYTES = 2;
    private static final int SEARCH_BYTES = 16_384;

    /** Twelve ones, the MPEG version, and a layer of 0. */
    private static final int SYNC = 0xFFF0;

    private static final int SYNC_MASK = 0xFFF6;

    private record Header(int objectType, int rateIndex, int ownBytes, int frameBytes, int packets) {
        static Optional<Header> at(SoundInput input, long position) throws IOException {
            SoundInput bytes = input.slice(position, HEADER_BYTES);
            if (bytes.size() < HEADER_BYTES) {
                return Optional.empty();
            }
            Bits in = new Bits(bytes);
            int start = in.read(16);
            int objectType = in.read(2) + 1;
            int rateIndex = in.read(4);
            in.skip(8);
            int frameBytes = in.read(13);
            in.skip(11);
            int ownBytes = (start & 1) == 1 ? HEADER_BYTES : HEADER_BYTES + CRC_BYTES;
            return (start & SYNC_MASK) == SYNC && frameBytes > ownBytes
                    ? Optional.of(new Header(objectType, rateIndex, ownBytes, frameBytes, in.read(2) + 1))
                    : Optional.empty();
        }
    }

    private AdtsDecoder() {}

    public static boolean recognises(SoundInput input) throws IOException {
        return nextChain(input, 0) < input.size();
    }

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        long position = nextChain(input, 0);
        Header first = Header.at(input, position).orElseThrow(() -> input.damaged("it has no AAC packets"));
        AacCodec codec = AacCodec.of(input, first.objectType(), first.rateIndex());
        Track track = new Track(input);
        while (position < input.size()) {
            Header header = Header.at(input, position).orElse(null);
            if (header == null) {
                position = nextChain(input, position);
                continue;
            }
            if (header.rateIndex() != first.rateIndex() || header.packets() > 1) {
                throw input.unsupported("AAC whose rate changes, or whose packets share headers");
            }
            // A recording of a broadcast stops anywhere, and nothing states its length.
            if (position + header.frameBytes() <= input.size()) {
                track.add(input.slice(position + header.ownBytes(), header.frameBytes() - header.ownBytes()));
            }
            position += header.frameBytes();
            MonoSink.checkLengthSoFar(input, (double) track.packets().size() * AacCodec.PACKET_FRAMES / codec.rateHz());
        }
        return codec.decode(track, progress);
    }

    /** The next position at which three packets follow one another, past a tag or a broken packet; or the end. */
    private static long nextChain(SoundInput input, long from) throws IOException {
        ByteBuffer bytes = input.read(from, SEARCH_BYTES);
        for (int at = 0; at + Short.BYTES <= bytes.limit(); at++) {
            if ((bytes.getChar(at) & SYNC_MASK) == SYNC && startsChain(input, from + at)) {
                return from + at;
            }
        }
        return input.size();
    }

    private static boolean startsChain(SoundInput input, long start) throws IOException {
        long position = start;
        for (int count = 0; count < 3 && !(start == 0 && position == input.size()); count++) {
            Optional<Header> header = Header.at(input, position);
            if (header.isEmpty()) {
                return false;
            }
            position += header.get().frameBytes();
        }
        return true;
    }
}
