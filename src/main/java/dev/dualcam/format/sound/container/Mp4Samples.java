package dev.dualcam.format.sound.container;

import dev.dualcam.format.sound.codec.MonoSink;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import java.io.DataInputStream;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Finds the packets of an MP4 track, by its sample table and in any fragments (ISO 14496-12, 8.6 to 8.8). */
final class Mp4Samples {
    // The flags of a fragment's header.
    private static final int BASE_OFFSET = 0x1;
    private static final int DESCRIPTION = 0x2;
    private static final int DEFAULT_DURATION = 0x8;
    private static final int DEFAULT_SIZE = 0x10;
    private static final int BASE_IS_FRAGMENT = 0x2_0000;

    // The flags of a run.
    private static final int DATA_OFFSET = 0x1;
    private static final int FIRST_FLAGS = 0x4;
    private static final int DURATIONS = 0x100;
    private static final int SIZES = 0x200;
    private static final int OTHER_FIELDS = 0x400 | 0x800;

    private record Defaults(long duration, long size) {}

    private final SoundInput file;
    private final Track track;
    private final double ticksPerSecond;
    private double ticks;

    Mp4Samples(SoundInput file, Track track, double ticksPerSecond) {
        this.file = file;
        this.track = track;
        this.ticksPerSecond = ticksPerSecond;
    }

    /** Plain samples are taken a chunk at a time, as each frame of them counts as a sample. */
    void readTable(SoundInput table, int frameBytes) throws IOException {
        DataInputStream times = open(Mp4Box.require(table, "stts"));
        for (int runs = times.readInt(); runs > 0; runs--) {
            ticks += (double) unsigned(times) * unsigned(times);
        }
        MonoSink.checkLength(file, ticks / ticksPerSecond);
        Optional<SoundInput> wideOffsets = Mp4Box.find(table, "co64");
        DataInputStream offsets = open(wideOffsets.isPresent() ? wideOffsets.get() : Mp4Box.require(table, "stco"));
        DataInputStream sizes = open(Mp4Box.find(table, "stsz")
                .orElseThrow(() -> file.unsupported("an MP4 file with no ordinary table of sizes")));
        long commonSize = unsigned(sizes);
        long samplesLeft = unsigned(sizes);
        DataInputStream runs = open(Mp4Box.require(table, "stsc"));
        long runsLeft = unsigned(runs);
        long nextRunChunk = runsLeft > 0 ? unsigned(runs) : 0;
        long perChunk = 0;
        long chunks = unsigned(offsets);
        for (long chunk = 1; chunk <= chunks && samplesLeft > 0; chunk++) {
            if (chunk == nextRunChunk) {
                perChunk = unsigned(runs);
                runs.skipNBytes(Integer.BYTES);
                nextRunChunk = --runsLeft > 0 ? unsigned(runs) : 0;
            }
            long position = wideOffsets.isPresent() ? offsets.readLong() : unsigned(offsets);
            long count = Math.min(perChunk, samplesLeft);
            samplesLeft -= count;
            if (frameBytes > 0) {
                track.add(file.require(position, count * frameBytes));
                continue;
            }
            for (long sample = 0; sample < count; sample++) {
                long size = commonSize == 0 ? unsigned(sizes) : commonSize;
                track.add(file.require(position, size));
                position += size;
            }
        }
    }

    void readFragments(SoundInput movie, long trackId) throws IOException {
        Optional<SoundInput> extension = Mp4Box.find(movie, "mvex");
        if (extension.isEmpty()) {
            return;
        }
        Map<Long, Defaults> defaults = new HashMap<>();
        for (Mp4Box box : Mp4Box.within(extension.get(), "trex")) {
            DataInputStream in = open(box.content());
            long id = unsigned(in);
            in.skipNBytes(Integer.BYTES);
            defaults.put(id, new Defaults(unsigned(in), unsigned(in)));
        }
        for (Mp4Box fragment : Mp4Box.within(file, "moof")) {
            long dataEnd = fragment.start();
            for (Mp4Box part : Mp4Box.within(fragment.content(), "traf")) {
                DataInputStream header = Mp4Box.numbers(Mp4Box.require(part.content(), "tfhd"));
                int flags = header.readInt();
                long id = unsigned(header);
                long unstatedBase = (flags & BASE_IS_FRAGMENT) == 0 ? dataEnd : fragment.start();
                long base = (flags & BASE_OFFSET) == 0 ? unstatedBase : header.readLong();
                header.skipNBytes((flags & DESCRIPTION) == 0 ? 0 : Integer.BYTES);
                Defaults usual = defaults.getOrDefault(id, new Defaults(0, 0));
                Defaults own = new Defaults(
                        (flags & DEFAULT_DURATION) == 0 ? usual.duration() : unsigned(header),
                        (flags & DEFAULT_SIZE) == 0 ? usual.size() : unsigned(header));
                dataEnd = base;
                for (Mp4Box run : Mp4Box.within(part.content(), "trun")) {
                    dataEnd = readRun(run.content(), base, dataEnd, own, id == trackId);
                }
            }
        }
    }

    /** The last sample's duration leaves out the encoder's padding. */
    void markEnd() {
        if (ticks > 0) {
            track.endAt(ticks / ticksPerSecond);
        }
    }

    /** Returns where the run's data ends. The runs of other tracks matter only for that. */
    private long readRun(SoundInput run, long base, long previousEnd, Defaults defaults, boolean wanted)
            throws IOException {
        DataInputStream in = Mp4Box.numbers(run);
        int flags = in.readInt();
        long count = unsigned(in);
        long position = (flags & DATA_OFFSET) == 0 ? previousEnd : base + in.readInt();
        in.skipNBytes((flags & FIRST_FLAGS) == 0 ? 0 : Integer.BYTES);
        if (!wanted && (flags & SIZES) == 0) {
            return position + count * defaults.size();
        }
        for (long sample = 0; sample < count; sample++) {
            long duration = (flags & DURATIONS) == 0 ? defaults.duration() : unsigned(in);
            long size = (flags & SIZES) == 0 ? defaults.size() : unsigned(in);
            in.skipNBytes((long) Integer.bitCount(flags & OTHER_FIELDS) * Integer.BYTES);
            if (wanted) {
                track.add(file.require(position, size));
                ticks += (double) duration;
                MonoSink.checkLengthSoFar(file, ticks / ticksPerSecond);
            }
            position += size;
        }
        return position;
    }

    private static DataInputStream open(SoundInput fullBox) {
        return Mp4Box.numbers(fullBox.from(Mp4Box.VERSION_BYTES));
    }

    private static long unsigned(DataInputStream in) throws IOException {
        return Integer.toUnsignedLong(in.readInt());
    }
}
