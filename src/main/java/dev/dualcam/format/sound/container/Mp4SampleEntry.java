package dev.dualcam.format.sound.container;

import dev.dualcam.format.sound.codec.AacCodec;
import dev.dualcam.format.sound.codec.BlockCodec;
import dev.dualcam.format.sound.codec.Codec;
import dev.dualcam.format.sound.codec.FlacCodec;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.OpusCodec;
import dev.dualcam.format.sound.codec.SampleType;
import dev.dualcam.format.sound.codec.SoundInput;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.Set;

/**
 * How the sound of an MP4 or QuickTime track is coded.
 *
 * @param frameBytes for plain samples, the size of one of each channel; otherwise 0
 */
record Mp4SampleEntry(Codec codec, int frameBytes) {
    /** Where an entry's own boxes start, by its QuickTime version. */
    private static final int[] FIELD_BYTES = {28, 44, 64};

    private static final int FLOAT_FLAG = 1;
    private static final int BIG_ENDIAN_FLAG = 2;

    // The descriptors of ISO 14496-1, 7.2.6.
    private static final int STREAM_DESCRIPTOR = 3;
    private static final int DECODER_DESCRIPTOR = 4;
    private static final int DECODER_FIELD_BYTES = 13;
    private static final Set<Integer> AAC_TYPES = Set.of(0x40, 0x66, 0x67, 0x68);
    private static final Set<Integer> MPEG_AUDIO_TYPES = Set.of(0x69, 0x6B);

    static Mp4SampleEntry of(SoundInput descriptions, int ticksPerSecond) throws IOException {
        Mp4Box entry = Mp4Box.within(descriptions.from(Mp4Box.VERSION_BYTES + Integer.BYTES)).stream()
                .findFirst()
                .orElseThrow(() -> descriptions.damaged("its sound has no description"));
        int version = Math.min(entry.content().fields(8, Short.BYTES).getChar(), FIELD_BYTES.length - 1);
        ByteBuffer fields = entry.content().fields(0, FIELD_BYTES[version]);
        SoundInput own = entry.content().from(FIELD_BYTES[version]);
        SoundInput boxes = Mp4Box.find(own, "wave").orElse(own);
        return switch (entry.type()) {
            case "mp4a" -> coded(ofDescriptor(Mp4Box.require(boxes, "esds").from(Mp4Box.VERSION_BYTES)));
            case "Opus" -> coded(OpusCodec.of(Mp4Box.require(boxes, "dOps"), ByteOrder.BIG_ENDIAN));
            case "fLaC" -> coded(new FlacCodec(Mp4Box.require(boxes, "dfLa").from(Mp4Box.VERSION_BYTES)));
            case ".mp3" -> coded(Mp3Decoder::decodeTrack);
            default -> plain(entry.type(), fields, boxes, ticksPerSecond);
        };
    }

    /** From an elementary stream descriptor, which Core Audio files hold too. */
    static Codec ofDescriptor(SoundInput descriptor) throws IOException {
        SoundInput rest = descriptor;
        if (rest.fields(0, 1).get() == STREAM_DESCRIPTOR) {
            rest = contentOf(rest);
            int flags = rest.fields(Short.BYTES, 1).get();
            rest = rest.from(3 + ((flags & 0x80) == 0 ? 0 : 2));
            rest = (flags & 0x40) == 0
                    ? rest
                    : rest.from(1 + Byte.toUnsignedInt(rest.fields(0, 1).get()));
            rest = (flags & 0x20) == 0 ? rest : rest.from(2);
        }
        if (rest.fields(0, 1).get() != DECODER_DESCRIPTOR) {
            return AacCodec.of(rest);
        }
        rest = contentOf(rest);
        int type = Byte.toUnsignedInt(rest.fields(0, 1).get());
        if (AAC_TYPES.contains(type)) {
            return AacCodec.of(contentOf(rest.from(DECODER_FIELD_BYTES)));
        }
        if (MPEG_AUDIO_TYPES.contains(type)) {
            return Mp3Decoder::decodeTrack;
        }
        throw descriptor.unsupported("an MP4 file with sound of object type " + type);
    }

    /** The name that people know, for the four letters that Apple's files give a codec. */
    static String describe(String tag) {
        return switch (tag) {
            case "alac" -> "Apple Lossless sound";
            case "samr", "sawb" -> "AMR sound";
            case "ac-3", "ec-3" -> "Dolby Digital sound";
            case "drms", "enca" -> "copy-protected sound";
            default -> "sound of the type \"" + tag + "\"";
        };
    }

    /** Past a descriptor's tag, and its length of seven bits a byte. */
    private static SoundInput contentOf(SoundInput descriptor) throws IOException {
        int position = 1;
        while (position < Integer.BYTES && descriptor.fields(position, 1).get() < 0) {
            position++;
        }
        return descriptor.from(position + 1);
    }

    private static Mp4SampleEntry coded(Codec codec) {
        return new Mp4SampleEntry(codec, 0);
    }

    private static Mp4SampleEntry plain(String tag, ByteBuffer fields, SoundInput boxes, int ticksPerSecond)
            throws IOException {
        boolean longForm = fields.limit() == FIELD_BYTES[2];
        int channels = longForm ? fields.getInt(40) : fields.getChar(16);
        int bits = longForm ? fields.getInt(48) : fields.getChar(18);
        int statedRateHz = longForm ? (int) fields.getDouble(32) : fields.getChar(24);
        int rateHz = statedRateHz == 0 ? ticksPerSecond : statedRateHz;
        Optional<SampleType> type = SampleType.ofAppleTag(tag, bits);
        Optional<SoundInput> endianness = Mp4Box.find(boxes, "enda");
        boolean little = tag.equals("sowt")
                || (endianness.isPresent()
                        && endianness.get().fields(0, Short.BYTES).getChar() != 0);
        if (longForm && tag.equals("lpcm")) {
            int flags = fields.getInt(52);
            type = (flags & FLOAT_FLAG) == 0 ? SampleType.signed(bits) : SampleType.floating(bits);
            little = (flags & BIG_ENDIAN_FLAG) == 0;
        }
        BlockCodec codec = type.orElseThrow(() -> boxes.unsupported("an MP4 or QuickTime file with " + describe(tag)))
                .codec(channels);
        MonoSink.checkFormat(boxes, rateHz, channels);
        return new Mp4SampleEntry(
                codec.inTrack(rateHz, channels, little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN),
                codec.blockBytes());
    }
}
