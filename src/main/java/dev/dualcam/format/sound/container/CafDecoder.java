package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.Bits;
import dev.dualcam.format.sound.codec.Codec;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.OpusCodec;
import dev.dualcam.format.sound.codec.SampleType;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Reads Apple's Core Audio files, in which Messages sends its voice notes. */
public final class CafDecoder {
    private static final int FILE_HEADER_BYTES = 8;
    private static final int CHUNK_HEADER_BYTES = 12;
    private static final int MOST_CHUNKS = 1000;
    private static final long TO_THE_END = -1;
    private static final int FLOAT_FLAG = 1;
    private static final int LITTLE_ENDIAN_FLAG = 2;

    /** What libopus and Apple's encoder prime with. */
    private static final int OPUS_PRIMING = 312;

    private record Description(
            int rateHz, String tag, int flags, int packetBytes, int packetFrames, int channels, int bits) {
        static Description of(SoundInput chunk) throws IOException {
            ByteBuffer fields = chunk.fields(0, 32);
            return new Description(
                    (int) Math.rint(fields.getDouble(0)),
                    chunk.text(8, 4),
                    fields.getInt(12),
                    fields.getInt(16),
                    fields.getInt(20),
                    fields.getInt(24),
                    fields.getInt(28));
        }
    }

    private CafDecoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        Map<String, SoundInput> chunks = index(input);
        SoundInput described = chunks.get("desc");
        SoundInput data = chunks.get("data");
        if (described == null || data == null) {
            throw input.cutShort();
        }
        Description format = Description.of(described);
        Codec codec = codecOf(format, chunks.getOrDefault("kuki", input.slice(0, 0)));
        MonoSink.checkFormat(input, format.rateHz(), format.channels());
        Track track = new Track(input);
        // The samples follow a count of edits.
        SoundInput samples = data.from(Integer.BYTES);
        SoundInput table = chunks.get("pakt");
        if (format.packetFrames() == 1) {
            track.add(samples);
        } else if (table != null) {
            readPackets(table, samples, format, track);
        } else {
            throw input.unsupported("a Core Audio file with no table of packets");
        }
        return codec.decode(track, progress);
    }

    private static Map<String, SoundInput> index(SoundInput input) throws IOException {
        Map<String, SoundInput> chunks = new HashMap<>();
        long position = FILE_HEADER_BYTES;
        for (int count = 0; count < MOST_CHUNKS && position + CHUNK_HEADER_BYTES <= input.size(); count++) {
            long size = input.fields(position + 4, Long.BYTES).getLong();
            long start = position + CHUNK_HEADER_BYTES;
            SoundInput content = size == TO_THE_END ? input.from(start) : input.require(start, size);
            chunks.putIfAbsent(input.text(position, 4), content);
            position = start + content.size();
        }
        return chunks;
    }

    private static Codec codecOf(Description format, SoundInput cookie) throws IOException {
        String tag = format.tag();
        if (tag.matches("aac[ hp]") && cookie.size() > 0) {
            return Mp4SampleEntry.ofDescriptor(cookie);
        }
        if (tag.equals("opus") && format.channels() <= 2) {
            return OpusCodec.mono(OPUS_PRIMING);
        }
        if (tag.equals(".mp3")) {
            return Mp3Decoder::decodeTrack;
        }
        Optional<SampleType> type = SampleType.ofAppleTag(tag, format.bits());
        if (tag.equals("lpcm")) {
            type = (format.flags() & FLOAT_FLAG) == 0
                    ? SampleType.signed(format.packetBytes() / Math.max(1, format.channels()) * Byte.SIZE)
                    : SampleType.floating(format.bits());
        }
        ByteOrder order = (format.flags() & LITTLE_ENDIAN_FLAG) == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        return type.orElseThrow(() -> cookie.unsupported("a Core Audio file with " + Mp4SampleEntry.describe(tag)))
                .codec(format.channels())
                .inTrack(format.rateHz(), format.channels(), order);
    }

    private static void readPackets(SoundInput table, SoundInput samples, Description format, Track track)
            throws IOException {
        ByteBuffer header = table.fields(0, 24);
        long packets = header.getLong();
        long soundFrames = header.getLong();
        int priming = header.getInt();
        // FFmpeg states no priming, and its length is then not to be trusted either.
        if (priming > 0) {
            MonoSink.checkLength(table, (double) soundFrames / format.rateHz());
            track.startAt((double) priming / format.rateHz());
            track.endAt((double) (priming + soundFrames) / format.rateHz());
        }
        Bits sizes = new Bits(table.from(header.limit()));
        long position = 0;
        for (long packet = 0; packet < packets; packet++) {
            long size = format.packetBytes() > 0 ? format.packetBytes() : readNumber(sizes);
            if (format.packetFrames() == 0) {
                readNumber(sizes);
            }
            track.add(samples.require(position, size));
            position += size;
        }
    }

    /** Seven bits a byte, for as long as the top bit is set. */
    private static long readNumber(Bits in) throws IOException {
        long value = 0;
        boolean more = true;
        while (more) {
            more = in.readFlag();
            value = value << 7 | in.read(7);
        }
        return value;
    }
}
