package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;

/** Reads the AAC or MP3 of an MPEG transport stream (ISO 13818-1): .ts, and the .m2ts of camcorders. */
public final class TransportStreamDecoder {
    private static final String KIND = "an MPEG transport stream";
    private static final int PACKET_BYTES = 188;

    /** Camcorders put a time before each packet. */
    private static final int TIME_BYTES = 4;

    private static final int SYNC = 0x47;
    private static final int UNIT_START = 0x40_0000;
    private static final int HAS_ADAPTATION = 0x20;
    private static final int HAS_PAYLOAD = 0x10;
    private static final int PES_FIXED_BYTES = 9;
    private static final int PACKETS_PER_READ = 512;

    /** More than the longest sound allowed takes at the highest bit rate. */
    private static final int MOST_SOUND_BYTES = 48 << 20;

    private TransportStreamDecoder() {}

    public static boolean recognises(SoundInput input) throws IOException {
        return isStream(input, 0) || isStream(input, TIME_BYTES);
    }

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        int lead = isStream(input, 0) ? 0 : TIME_BYTES;
        int stride = lead + PACKET_BYTES;
        ByteArrayOutputStream gathered = new ByteArrayOutputStream();
        int soundId = -1;
        for (long position = 0;
                position < input.size() && gathered.size() < MOST_SOUND_BYTES;
                position += (long) stride * PACKETS_PER_READ) {
            progress.checkCancelled();
            byte[] bytes =
                    input.slice(position, (long) stride * PACKETS_PER_READ).bytes();
            ByteBuffer packets = ByteBuffer.wrap(bytes);
            for (int at = lead; at + PACKET_BYTES <= packets.limit(); at += stride) {
                int header = packets.getInt(at);
                int id = header >> 8 & 0x1FFF;
                int end = at + PACKET_BYTES;
                int payload = at + Integer.BYTES;
                payload += (header & HAS_ADAPTATION) == 0 ? 0 : 1 + Byte.toUnsignedInt(packets.get(payload));
                if ((header & UNIT_START) != 0 && payload + PES_FIXED_BYTES <= end) {
                    // The units of MPEG sound start with 00 00 01 and a byte from C0 to DF.
                    soundId = soundId < 0 && packets.getInt(payload) >> 5 == 0x1C0 >> 5 ? id : soundId;
                    payload += PES_FIXED_BYTES + Byte.toUnsignedInt(packets.get(payload + PES_FIXED_BYTES - 1));
                }
                if (header >>> 24 == SYNC && id == soundId && (header & HAS_PAYLOAD) != 0 && payload < end) {
                    gathered.write(bytes, payload, end - payload);
                }
            }
        }
        SoundInput sound = input.holding(gathered.toByteArray());
        if (AdtsDecoder.recognises(sound)) {
            return AdtsDecoder.decode(sound, progress);
        }
        if (!Mp3Decoder.recognises(sound)) {
            throw input.unsupported(KIND + " with neither AAC nor MP3 in it");
        }
        Track track = new Track(input);
        track.add(sound);
        return Mp3Decoder.decodeTrack(track, progress);
    }

    private static boolean isStream(SoundInput input, int lead) throws IOException {
        int stride = lead + PACKET_BYTES;
        ByteBuffer start = input.read(0, 4 * stride);
        return start.limit() == 4 * stride
                && IntStream.range(0, 4).allMatch(packet -> start.get(packet * stride + lead) == SYNC);
    }
}
