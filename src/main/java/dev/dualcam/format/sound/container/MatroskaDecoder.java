package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.AacCodec;
import dev.dualcam.format.sound.codec.Codec;
import dev.dualcam.format.sound.codec.FlacCodec;
import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.Mp3Decoder;
import dev.dualcam.format.sound.codec.OpusCodec;
import dev.dualcam.format.sound.codec.SampleType;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.format.sound.codec.VorbisCodec;
import dev.dualcam.format.sound.container.EbmlReader.Element;
import dev.dualcam.media.Sound;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the first sound track of a Matroska or WebM file (RFC 9559), also as a browser records it, with no sizes. */
public final class MatroskaDecoder {
    private static final String KIND = "a Matroska or WebM file";
    private static final double NANOS_PER_SECOND = 1e9;
    private static final int AUDIO = 2;

    private static final long SEGMENT = 0x1853_8067;
    private static final long INFO = 0x1549_A966;
    private static final long TIMESTAMP_SCALE = 0x2A_D7B1;
    private static final long TRACKS = 0x1654_AE6B;
    private static final long TRACK_ENTRY = 0xAE;
    private static final long TRACK_NUMBER = 0xD7;
    private static final long TRACK_TYPE = 0x83;
    private static final long CODEC_ID = 0x86;
    private static final long CODEC_PRIVATE = 0x63A2;
    private static final long CODEC_DELAY = 0x56AA;
    private static final long CONTENT_ENCODINGS = 0x6D80;
    private static final long AUDIO_SETTINGS = 0xE1;
    private static final long RATE = 0xB5;
    private static final long CHANNELS = 0x9F;
    private static final long BIT_DEPTH = 0x6264;
    private static final long CLUSTER = 0x1F43_B675;
    private static final long TIMESTAMP = 0xE7;
    private static final long SIMPLE_BLOCK = 0xA3;
    private static final long BLOCK_GROUP = 0xA0;
    private static final long BLOCK = 0xA1;
    private static final long DISCARD_PADDING = 0x75A2;

    private static final Set<Long> PARENTS = Set.of(SEGMENT, INFO, TRACKS, CLUSTER, BLOCK_GROUP);
    private static final Set<Long> SETTINGS = Set.of(
            TRACK_NUMBER,
            TRACK_TYPE,
            CODEC_ID,
            CODEC_PRIVATE,
            CODEC_DELAY,
            CONTENT_ENCODINGS,
            RATE,
            CHANNELS,
            BIT_DEPTH);

    private static final int XIPH_LACING = 1;
    private static final int FIXED_LACING = 2;

    private final SoundInput input;
    private final Track track;
    private @Nullable Codec codec;
    private long trackNumber = -1;
    private double secondsPerTick = 0.001;
    private long firstTick = -1;
    private long tick;
    private boolean inOwnBlock;

    private MatroskaDecoder(SoundInput input) {
        this.input = input;
        this.track = new Track(input);
    }

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        MatroskaDecoder file = new MatroskaDecoder(input);
        EbmlReader reader = new EbmlReader(input);
        boolean inSizedSegment = false;
        while (reader.hasMore()) {
            progress.checkCancelled();
            Element element = reader.next();
            if (!element.whole()) {
                throw input.cutShort();
            }
            if (element.id() == SEGMENT && !inSizedSegment) {
                // Whatever follows the segment is not part of the recording.
                reader = new EbmlReader(element.content());
                inSizedSegment = true;
            } else if (PARENTS.contains(element.id())) {
                reader.enter(element);
            } else {
                file.take(element);
            }
        }
        if (file.codec == null) {
            throw input.soundless(KIND);
        }
        return file.codec.decode(file.track, progress);
    }

    private void take(Element element) throws IOException {
        long id = element.id();
        if (id == SIMPLE_BLOCK || id == BLOCK) {
            readBlock(new EbmlReader(element.content()));
        } else if (id == DISCARD_PADDING
                && inOwnBlock
                && element.content().read(0, 1).hasRemaining()) {
            boolean negative = element.content().read(0, 1).get() < 0;
            track.padWith(negative ? 0 : element.number() / NANOS_PER_SECOND);
        } else if (id == TIMESTAMP) {
            tick = element.number();
            if (codec == null) {
                throw input.soundless(KIND);
            }
        } else if (id == TIMESTAMP_SCALE) {
            secondsPerTick = element.number() / NANOS_PER_SECOND;
        } else if (id == TRACK_ENTRY && codec == null) {
            readTrackEntry(element);
        }
    }

    private void readTrackEntry(Element entry) throws IOException {
        Map<Long, Element> settings = new HashMap<>();
        EbmlReader reader = new EbmlReader(entry.content());
        while (reader.hasMore()) {
            Element setting = reader.next();
            if (setting.id() == AUDIO_SETTINGS) {
                reader.enter(setting);
            } else if (SETTINGS.contains(setting.id())) {
                settings.put(setting.id(), setting);
            }
        }
        if (number(settings, TRACK_TYPE, 0) != AUDIO) {
            return;
        }
        if (settings.containsKey(CONTENT_ENCODINGS)) {
            throw input.unsupported(KIND + " whose packets are compressed or encrypted");
        }
        trackNumber = number(settings, TRACK_NUMBER, -1);
        if (number(settings, CODEC_DELAY, 0) > 0) {
            track.startAt(number(settings, CODEC_DELAY, 0) / NANOS_PER_SECOND);
        }
        codec = codecOf(settings);
    }

    private Codec codecOf(Map<Long, Element> settings) throws IOException {
        Element id = settings.get(CODEC_ID);
        Element own = settings.get(CODEC_PRIVATE);
        String name = id == null ? "" : id.text();
        SoundInput setup = own == null ? input.slice(0, 0) : own.content();
        int bits = (int) number(settings, BIT_DEPTH, 0);
        return switch (name) {
            case "A_OPUS" -> own == null ? OpusCodec.mono(0) : OpusCodec.ofHead(setup);
            case "A_AAC" -> AacCodec.of(setup);
            case "A_FLAC" -> new FlacCodec(setup.from("fLaC".length()));
            case "A_MPEG/L3" -> Mp3Decoder::decodeTrack;
            case "A_VORBIS" -> {
                readLaced(new EbmlReader(setup), XIPH_LACING);
                yield VorbisCodec::decode;
            }
            case "A_PCM/FLOAT/IEEE" -> plain(SampleType.floating(bits), ByteOrder.LITTLE_ENDIAN, settings);
            case "A_PCM/INT/LIT", "A_PCM/INT/BIG" ->
                plain(
                        bits == Byte.SIZE ? Optional.of(SampleType.UNSIGNED_8) : SampleType.signed(bits),
                        name.endsWith("BIG") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                        settings);
            default -> throw input.unsupported(KIND + " with sound of the type " + name.replaceFirst("^A_", ""));
        };
    }

    private Codec plain(Optional<SampleType> type, ByteOrder order, Map<Long, Element> settings) throws IOException {
        Element rate = settings.get(RATE);
        int channels = (int) number(settings, CHANNELS, 1);
        return type.orElseThrow(() -> input.unsupported(KIND + " with samples of an unusual depth"))
                .codec(channels)
                .inTrack(rate == null ? 8000 : (int) Math.rint(rate.real()), channels, order);
    }

    private void readBlock(EbmlReader block) throws IOException {
        inOwnBlock = block.readUnsigned() == trackNumber;
        if (!inOwnBlock) {
            return;
        }
        firstTick = firstTick < 0 ? tick : firstTick;
        MonoSink.checkLengthSoFar(input, (tick - firstTick) * secondsPerTick);
        block.take(Short.BYTES);
        int lacing = block.readByte() >> 1 & 3;
        if (lacing == 0) {
            track.add(block.take(block.remaining()));
        } else {
            readLaced(block, lacing);
        }
    }

    /** Several packets in one block: their count less one, the sizes of all but the last, and then the packets. */
    private void readLaced(EbmlReader block, int lacing) throws IOException {
        long[] sizes = new long[block.readByte()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = switch (lacing) {
                case XIPH_LACING -> block.readXiphSize();
                case FIXED_LACING -> block.remaining() / (sizes.length + 1);
                default -> i == 0 ? block.readUnsigned() : sizes[i - 1] + block.readSigned();
            };
        }
        for (long size : sizes) {
            track.add(block.take(size));
        }
        track.add(block.take(block.remaining()));
    }

    private static long number(Map<Long, Element> settings, long id, long otherwise) throws IOException {
        Element setting = settings.get(id);
        return setting == null ? otherwise : setting.number();
    }
}
