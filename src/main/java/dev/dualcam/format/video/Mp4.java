package dev.dualcam.format.video;

import dev.dualcam.common.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jcodec.codecs.h264.H264Utils;
import org.jcodec.common.io.NIOUtils;

/**
 * MP4 (ISO/IEC 14496-12) with one H.264 track. Players reach frames only through the index, so they never see the
 * labels between them, nor the "free" box in which we keep what else a repair needs. JCodec's own muxer has neither,
 * and so cannot be repaired in place.
 */
record Mp4(int width, int height) implements Container {
    private static final String MARK = "Dualcam";
    private static final int VERSION = 1;
    private static final int MOVIE_TICKS_PER_SECOND = 1000;
    private static final int FIXED_BYTES = 1024;
    private static final int INDEX_BYTES_PER_FRAME = 12;

    private static final int ONE_16_16 = 0x1_0000;
    private static final int ONE_8_8 = 0x100;
    private static final int[] IDENTITY_MATRIX = {ONE_16_16, 0, 0, 0, ONE_16_16, 0, 0, 0, 0x4000_0000};
    private static final int WITH_64_BIT_TIMES = 0x100_0000;
    private static final int TRACK_ENABLED_IN_MOVIE = 3;
    private static final int SELF_CONTAINED = 1;
    private static final int LANGUAGE_UNDETERMINED = 0x55C4;
    private static final int DOTS_PER_INCH = 72;
    private static final int COLOUR_BITS = 24;
    private static final int COMPRESSOR_NAME_BYTES = 32;

    /** Where header() puts the mark, which the version and four numbers follow. */
    private static final int MARK_AT = 36;

    /** Reads a header, if it is one of ours. */
    static Optional<Header> parse(ByteBuffer start, Path file) throws BadInputException {
        if (!Boxes.tagAt(start, MARK_AT, MARK.length()).equals(MARK)) {
            return Optional.empty();
        }
        start.order(ByteOrder.BIG_ENDIAN).position(MARK_AT + MARK.length());
        if (start.get() != VERSION) {
            throw new BadInputException(file + " was made by a newer Dualcam. Update Dualcam to open it.");
        }
        int width = start.getInt();
        int height = start.getInt();
        double framesPerSecond = (double) start.getInt() / RATE_SCALE;
        boolean sealed = start.getInt() != 0;
        Mp4 mp4 = new Mp4(width, height);
        return Optional.of(new Header(mp4, mp4.header(List.of(), 1, 0).length, framesPerSecond, sealed));
    }

    @Override
    public int soundRateHz() {
        return 0;
    }

    @Override
    public FrameDecoder decoder() {
        return new AvcDecoder(new AvcSetup(width, height));
    }

    @Override
    public String tag(Packet.Kind kind) {
        return switch (kind) {
            case KEY_FRAME -> "keyf";
            case DELTA_FRAME -> "dltf";
            case SOUND -> "soun";
        };
    }

    @Override
    public byte[] header(List<Chunk> chunks, double framesPerSecond, int indexBytes) {
        Boxes out = Boxes.iso(FIXED_BYTES);
        out.begin("ftyp").text("isom").ints(0).text("isomavc1mp41").end();
        out.begin("free")
                .text(MARK)
                .bytes(new byte[] {VERSION})
                .ints(width, height, Container.scaledRate(framesPerSecond), indexBytes)
                .end();
        out.begin("mdat");
        return out.endAfter(chunks.isEmpty() ? 0 : chunks.get(chunks.size() - 1).end() - out.length())
                .toBytes();
    }

    @Override
    public byte[] index(List<Chunk> frames, double framesPerSecond) {
        int ticksPerSecond = Container.scaledRate(framesPerSecond);
        long ticks = (long) frames.size() * RATE_SCALE;
        long movieTicks = Math.round((double) ticks * MOVIE_TICKS_PER_SECOND / ticksPerSecond);
        Boxes out = Boxes.iso(FIXED_BYTES + INDEX_BYTES_PER_FRAME * frames.size());
        out.begin("moov");
        timed(out, "mvhd", 0).ints(MOVIE_TICKS_PER_SECOND).longs(movieTicks);
        out.ints(ONE_16_16)
                .shorts(ONE_8_8)
                .zeros(10)
                .ints(IDENTITY_MATRIX)
                .zeros(24)
                .ints(2)
                .end();
        out.begin("trak");
        timed(out, "tkhd", TRACK_ENABLED_IN_MOVIE).ints(1, 0).longs(movieTicks);
        out.zeros(16)
                .ints(IDENTITY_MATRIX)
                .ints(width * ONE_16_16, height * ONE_16_16)
                .end();
        out.begin("mdia");
        timed(out, "mdhd", 0)
                .ints(ticksPerSecond)
                .longs(ticks)
                .shorts(LANGUAGE_UNDETERMINED, 0)
                .end();
        out.begin("hdlr").ints(0, 0).text("vide").zeros(12).text("Video\0").end();
        out.begin("minf");
        out.begin("vmhd").ints(1).zeros(8).end();
        out.begin("dinf")
                .begin("dref")
                .ints(0, 1)
                .begin("url ")
                .ints(SELF_CONTAINED)
                .end()
                .end()
                .end();
        sampleTable(out, frames);
        return out.end().end().end().end().toBytes();
    }

    /** Begins a box that starts with times of creation and change, which we leave unset. */
    private static Boxes timed(Boxes out, String tag, int flags) {
        return out.begin(tag).ints(WITH_64_BIT_TIMES | flags).longs(0, 0);
    }

    private void sampleTable(Boxes out, List<Chunk> frames) {
        int[] keyFrames = IntStream.rangeClosed(1, frames.size())
                .filter(number -> frames.get(number - 1).kind() == Packet.Kind.KEY_FRAME)
                .toArray();
        int[] lengths = frames.stream()
                .mapToInt(frame -> frame.length() - AvcSetup.CHECKSUM_BYTES)
                .toArray();
        int[] offsets = frames.stream().mapToInt(frame -> (int) frame.offset()).toArray();
        out.begin("stbl");
        out.begin("stsd").ints(0, 1).begin("avc1").zeros(6).shorts(1).zeros(16).shorts(width, height);
        out.ints(DOTS_PER_INCH * ONE_16_16, DOTS_PER_INCH * ONE_16_16, 0).shorts(1);
        out.zeros(COMPRESSOR_NAME_BYTES).shorts(COLOUR_BITS, -1);
        out.begin("avcC")
                .bytes(NIOUtils.toArray(H264Utils.getAvcCData(new AvcSetup(width, height).box())))
                .end()
                .end()
                .end();
        out.begin("stts").ints(0, 1, frames.size(), RATE_SCALE).end();
        out.begin("stss").ints(0, keyFrames.length).ints(keyFrames).end();
        out.begin("stsc").ints(0, 1, 1, 1, 1).end();
        out.begin("stsz").ints(0, 0, lengths.length).ints(lengths).end();
        out.begin("stco").ints(0, offsets.length).ints(offsets).end();
        out.end();
    }
}
