package dev.dualcam.format.video;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;

/** AVI 1.0, as in Microsoft's "AVI RIFF File Reference": one video stream, perhaps one of PCM, and an idx1 index. */
record Avi(VideoFormat format, int width, int height, int soundRateHz) implements Container {
    private static final String SOFTWARE = "Dualcam\0";
    private static final String MJPEG = "MJPG";
    private static final String NO_CODEC = "\0\0\0\0";
    private static final int HAS_INDEX = 0x10;
    private static final int IS_INTERLEAVED = 0x100;
    private static final int KEY_FRAME = 0x10;
    private static final int DEFAULT_QUALITY = -1;
    private static final int BITMAP_HEADER_BYTES = 40;
    private static final int WAVE_FORMAT_EXTENSIBLE = 0xFFFE;
    private static final int WAVE_EXTENSION_BYTES = 22;
    private static final int SPEAKER_FRONT_CENTRE = 0x4;
    private static final String PCM_SUBTYPE_GUID = "0100000000001000800000aa00389b71";
    private static final int INDEX_ENTRY_BYTES = 16;
    private static final int LONGEST_HEADER_BYTES = 512;

    // Where header() puts the fields that parse() needs.
    private static final int FLAGS_AT = 44;
    private static final int STREAM_COUNT_AT = 56;
    private static final int WIDTH_AT = 64;
    private static final int HEIGHT_AT = 68;
    private static final int CODEC_AT = 112;
    private static final int SCALE_AT = 128;
    private static final int RATE_AT = 132;
    private static final int SOUND_RATE_AT = 256;

    /** The software's name is followed only by the head of the movi list. */
    private static final int SOFTWARE_FROM_END = SOFTWARE.length() + 12;

    /** Reads a header, if it is one of ours. */
    static Optional<Header> parse(ByteBuffer start) {
        start.order(ByteOrder.LITTLE_ENDIAN);
        if (!Boxes.tagAt(start, 0, 4).equals("RIFF")) {
            return Optional.empty();
        }
        Avi avi = new Avi(
                Boxes.tagAt(start, CODEC_AT, 4).equals(MJPEG) ? VideoFormat.MJPEG : VideoFormat.UNCOMPRESSED,
                start.getInt(WIDTH_AT),
                start.getInt(HEIGHT_AT),
                start.getInt(STREAM_COUNT_AT) == 2 ? start.getInt(SOUND_RATE_AT) : 0);
        int length = avi.header(List.of(), 1, 0).length;
        double framesPerSecond = (double) start.getInt(RATE_AT) / start.getInt(SCALE_AT);
        return Boxes.tagAt(start, length - SOFTWARE_FROM_END, SOFTWARE.length()).equals(SOFTWARE)
                ? Optional.of(new Header(avi, length, framesPerSecond, (start.getInt(FLAGS_AT) & HAS_INDEX) != 0))
                : Optional.empty();
    }

    @Override
    public FrameDecoder decoder() {
        return format == VideoFormat.MJPEG ? new JpegCodec(width, height) : new BitmapCodec(width, height);
    }

    @Override
    public String tag(Packet.Kind kind) {
        if (kind == Packet.Kind.SOUND) {
            return "01wb";
        }
        return format == VideoFormat.MJPEG ? "00dc" : "00db";
    }

    @Override
    public byte[] header(List<Chunk> chunks, double framesPerSecond, int indexBytes) {
        Lengths frames = Lengths.of(chunks, true);
        int bytesPerSecond = (int) (frames.longest() * framesPerSecond);
        Boxes out = Boxes.riff(LONGEST_HEADER_BYTES);
        out.begin("RIFF").text("AVI ").begin("LIST").text("hdrl");
        out.begin("avih")
                .ints((int) Math.round(1e6 / framesPerSecond), bytesPerSecond, 0)
                .ints(IS_INTERLEAVED | (indexBytes > 0 ? HAS_INDEX : 0), frames.count(), 0)
                .ints(soundRateHz > 0 ? 2 : 1, frames.longest(), width, height, 0, 0, 0, 0)
                .end();
        describeVideo(out, frames, framesPerSecond);
        if (soundRateHz > 0) {
            describeSound(out, Lengths.of(chunks, false));
        }
        out.end();
        out.begin("LIST").text("INFO").begin("ISFT").text(SOFTWARE).end().end();
        out.begin("LIST").text("movi");
        long chunkBytes = chunks.isEmpty() ? 0 : chunks.get(chunks.size() - 1).end() - out.length();
        return out.endAfter(chunkBytes).endAfter(chunkBytes + indexBytes).toBytes();
    }

    @Override
    public byte[] index(List<Chunk> chunks, double framesPerSecond) {
        Boxes out = Boxes.riff(INDEX_ENTRY_BYTES * (chunks.size() + 1)).begin("idx1");
        for (Chunk chunk : chunks) {
            // Offsets run from the word "movi", four bytes before the first label.
            int offset = (int) (chunk.offset() - chunks.get(0).offset()) + 4;
            out.text(tag(chunk.kind())).ints(KEY_FRAME, offset, chunk.length());
        }
        return out.end().toBytes();
    }

    private void describeVideo(Boxes out, Lengths frames, double framesPerSecond) {
        String codec = format == VideoFormat.MJPEG ? MJPEG : NO_CODEC;
        int rate = Container.scaledRate(framesPerSecond);
        int common =
                BigInteger.valueOf(rate).gcd(BigInteger.valueOf(RATE_SCALE)).intValue();
        out.begin("LIST").text("strl");
        out.begin("strh")
                .text("vids" + codec)
                .ints(0, 0, 0, RATE_SCALE / common, rate / common, 0)
                .ints(frames.count(), frames.longest(), DEFAULT_QUALITY, 0)
                .shorts(0, 0, width, height)
                .end();
        out.begin("strf")
                .ints(BITMAP_HEADER_BYTES, width, height)
                .shorts(1, BitmapCodec.BYTES_PER_PIXEL * Byte.SIZE)
                .text(codec)
                .ints(BitmapCodec.rowBytes(width) * height, 0, 0, 0, 0)
                .end();
        out.end();
    }

    /** The extensible form names the speaker, which players otherwise have to guess. */
    private void describeSound(Boxes out, Lengths stretches) {
        int sampleBytes = PcmTrack.BYTES_PER_SAMPLE;
        out.begin("LIST").text("strl");
        out.begin("strh")
                .text("auds" + NO_CODEC)
                .ints(0, 0, 0, 1, soundRateHz, 0)
                .ints((int) (stretches.total() / sampleBytes), stretches.longest(), DEFAULT_QUALITY, sampleBytes)
                .shorts(0, 0, 0, 0)
                .end();
        out.begin("strf")
                .shorts(WAVE_FORMAT_EXTENSIBLE, 1)
                .ints(soundRateHz, soundRateHz * sampleBytes)
                .shorts(sampleBytes, Short.SIZE, WAVE_EXTENSION_BYTES, Short.SIZE)
                .ints(SPEAKER_FRONT_CENTRE)
                .bytes(HexFormat.of().parseHex(PCM_SUBTYPE_GUID))
                .end();
        out.end();
    }

    private record Lengths(int count, int longest, long total) {
        static Lengths of(List<Chunk> chunks, boolean frames) {
            IntSummaryStatistics found = chunks.stream()
                    .filter(chunk -> chunk.isFrame() == frames)
                    .mapToInt(Chunk::length)
                    .summaryStatistics();
            return new Lengths((int) found.getCount(), Math.max(0, found.getMax()), found.getSum());
        }
    }
}
