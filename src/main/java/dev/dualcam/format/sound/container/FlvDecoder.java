package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.AacCodec;
import dev.dualcam.format.sound.codec.Codec;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteBuffer;

/** Reads the AAC or MP3 of a Flash video, which screen recorders still write. */
public final class FlvDecoder {
    private static final String KIND = "a Flash video";
    private static final int FIRST_TAG_OFFSET = 5;
    private static final int TAG_HEADER_BYTES = 11;
    private static final int SOUND_TAG = 8;
    private static final int MP3 = 2;
    private static final int AAC = 10;

    private FlvDecoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        Track track = new Track(input);
        Codec codec = null;
        // Each tag is preceded by the size of the one before.
        long position = Integer.toUnsignedLong(
                        input.fields(FIRST_TAG_OFFSET, Integer.BYTES).getInt())
                + Integer.BYTES;
        while (position + TAG_HEADER_BYTES <= input.size()) {
            progress.checkCancelled();
            int typeAndSize = input.read(position, Integer.BYTES).getInt();
            SoundInput content = input.require(position + TAG_HEADER_BYTES, typeAndSize & 0xFF_FFFF);
            position += TAG_HEADER_BYTES + content.size() + Integer.BYTES;
            if (typeAndSize >>> 24 != SOUND_TAG || content.size() <= 2) {
                continue;
            }
            ByteBuffer start = content.read(0, 2);
            int format = Byte.toUnsignedInt(start.get()) >> 4;
            if (format == MP3) {
                codec = Mp3Decoder::decodeTrack;
                track.add(content.from(1));
            } else if (format != AAC) {
                throw input.unsupported(KIND + " with sound in format number " + format);
            } else if (start.get() == 0) {
                codec = AacCodec.of(content.from(2));
            } else {
                track.add(content.from(2));
            }
        }
        if (codec == null) {
            throw input.soundless(KIND);
        }
        return codec.decode(track, progress);
    }
}
