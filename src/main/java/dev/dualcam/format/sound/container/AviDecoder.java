package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.AacCodec;
import dev.dualcam.format.sound.codec.Codec;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.Set;

/** Reads the first sound track of an AVI video, such as a digital camera's, or one of Dualcam's clips. */
public final class AviDecoder {
    private static final String KIND = "an AVI video";
    private static final int TAG_BYTES = 4;
    private static final Set<Integer> AAC_ENCODINGS = Set.of(0xFF, 0x706D, 0x4143, 0xA106);

    /** A WAV format, and the length of what follows it. */
    private static final int AAC_CONFIG_OFFSET = WavDecoder.FORMAT_BYTES + Short.BYTES;

    private AviDecoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        Track track = new Track(input);
        Codec codec = null;
        String soundTag = "";
        int stream = -1;
        boolean describingSound = false;
        long position = 0;
        while (position + SoundChunk.HEADER_BYTES <= input.size()) {
            progress.checkCancelled();
            String tag = input.text(position, TAG_BYTES);
            long start = position + SoundChunk.HEADER_BYTES;
            long length = Integer.toUnsignedLong(input.read(position + TAG_BYTES, Integer.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt());
            // Lists are entered, so that every chunk is met in the order of the file.
            position = tag.equals("RIFF") || tag.equals("LIST") ? start + TAG_BYTES : start + length + length % 2;
            if (tag.equals("strh")) {
                stream++;
                describingSound = input.text(start, TAG_BYTES).equals("auds");
            } else if (tag.equals("strf") && describingSound && codec == null) {
                codec = codecOf(new SoundChunk(input, ByteOrder.LITTLE_ENDIAN, start, length));
                soundTag = String.format(Locale.ROOT, "%02dwb", stream);
            } else if (tag.equals(soundTag) && length > 0) {
                track.add(input.require(start, length));
            } else if (tag.equals("\0\0\0\0") || (codec == null && tag.endsWith("dc"))) {
                break;
            }
        }
        if (codec == null) {
            throw input.soundless(KIND);
        }
        return codec.decode(track, progress);
    }

    private static Codec codecOf(SoundChunk chunk) throws IOException {
        SoundInput input = chunk.input();
        WavDecoder.Format format = WavDecoder.Format.of(chunk);
        if (format.encoding() == WavDecoder.MP3) {
            return Mp3Decoder::decodeTrack;
        }
        if (AAC_ENCODINGS.contains(format.encoding()) && chunk.declaredBytes() > AAC_CONFIG_OFFSET) {
            return AacCodec.of(input.from(chunk.start() + AAC_CONFIG_OFFSET));
        }
        return WavDecoder.codec(input, format, KIND)
                .inTrack(format.rateHz(), format.channels(), ByteOrder.LITTLE_ENDIAN);
    }
}
