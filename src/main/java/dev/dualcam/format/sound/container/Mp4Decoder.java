package dev.dualcam.format.sound.container;

import dev.dualcam.common.Progress;
import dev.dualcam.format.sound.codec.SoundInput;
import dev.dualcam.format.sound.codec.Track;
import dev.dualcam.media.Sound;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the sound of an MP4, M4A, QuickTime or 3GP file. JCodec's reader is not used: it has no fragments, which
 * browsers and screen recorders write, and it allocates whatever a damaged count asks for.
 */
public final class Mp4Decoder {
    private static final String KIND = "an MP4 or QuickTime file";
    private static final int ENABLED = 1;
    private static final int EMPTY_EDIT = -1;
    private static final int LONGEST_TAG_BYTES = 512;

    /** Apple's note of the priming, the padding and the samples between, in hexadecimal. */
    private static final Pattern GAPLESS =
            Pattern.compile("(?s)iTunSMPB.*? \\p{XDigit}{8} (\\p{XDigit}{8}) \\p{XDigit}{8} 0000(\\p{XDigit}{12})");

    private Mp4Decoder() {}

    public static Sound decode(SoundInput input, Progress progress) throws IOException {
        SoundInput movie = Mp4Box.find(input, "moov")
                .orElseThrow(() -> input.refusal("is cut short, or its recording was never finished: it has no index."
                        + " Copy or export it again."));
        try {
            SoundInput trak = soundTrack(movie);
            SoundInput table = Mp4Box.require(trak, "mdia", "minf", "stbl");
            double ticksPerSecond = Math.max(1, Mp4Box.afterTimes(Mp4Box.require(trak, "mdia", "mdhd")));
            Mp4SampleEntry entry = Mp4SampleEntry.of(Mp4Box.require(table, "stsd"), (int) ticksPerSecond);
            Track track = new Track(input);
            Mp4Samples samples = new Mp4Samples(input, track, ticksPerSecond);
            samples.readTable(table, entry.frameBytes());
            samples.readFragments(movie, Mp4Box.afterTimes(Mp4Box.require(trak, "tkhd")));
            samples.markEnd();
            if (!readEdits(movie, trak, ticksPerSecond, track)) {
                readGaplessTag(movie, ticksPerSecond, track);
            }
            return entry.codec().decode(track, progress);
        } catch (EOFException incomplete) {
            throw input.damaged("its index is incomplete");
        }
    }

    /** The first that is switched on. An iPhone's video may have another for spatial sound. */
    private static SoundInput soundTrack(SoundInput movie) throws IOException {
        if (Mp4Box.find(movie, "cmov").isPresent()) {
            throw movie.unsupported(KIND + " with a compressed index");
        }
        List<SoundInput> found = new ArrayList<>();
        for (Mp4Box box : Mp4Box.within(movie, "trak")) {
            SoundInput trak = box.content();
            if (Mp4Box.require(trak, "mdia", "hdlr").text(8, 4).equals("soun")) {
                if ((Mp4Box.require(trak, "tkhd").fields(0, Integer.BYTES).getInt() & ENABLED) != 0) {
                    return trak;
                }
                found.add(trak);
            }
        }
        return found.stream().findFirst().orElseThrow(() -> movie.soundless(KIND));
    }

    /** An edit list says which part is played. Returns whether it leaves out the start. */
    private static boolean readEdits(SoundInput movie, SoundInput trak, double ticksPerSecond, Track track)
            throws IOException {
        Optional<SoundInput> list = Mp4Box.find(trak, "edts", "elst");
        if (list.isEmpty()) {
            return false;
        }
        double movieTicksPerSecond = Math.max(1, Mp4Box.afterTimes(Mp4Box.require(movie, "mvhd")));
        DataInputStream in = Mp4Box.numbers(list.get());
        boolean wide = in.readInt() >>> 24 == 1;
        int played = 0;
        long start = 0;
        for (int edits = in.readInt(); edits > 0; edits--) {
            long duration = wide ? in.readLong() : Integer.toUnsignedLong(in.readInt());
            long from = wide ? in.readLong() : in.readInt();
            in.skipNBytes(Integer.BYTES);
            if (from == EMPTY_EDIT) {
                continue;
            }
            if (++played > 1) {
                throw movie.unsupported(KIND + " that is edited together from several parts");
            }
            start = from;
            // Zero stands for all of it, in a file that was written as it was recorded.
            if (duration > 0) {
                track.endAt(from / ticksPerSecond + duration / movieTicksPerSecond);
            }
        }
        if (start > 0) {
            track.startAt(start / ticksPerSecond);
        }
        return start > 0;
    }

    private static void readGaplessTag(SoundInput movie, double ticksPerSecond, Track track) throws IOException {
        Optional<SoundInput> meta = Mp4Box.find(movie, "udta", "meta");
        Optional<SoundInput> tags =
                meta.isEmpty() ? Optional.empty() : Mp4Box.find(meta.get().from(Mp4Box.VERSION_BYTES), "ilst");
        for (Mp4Box tag : tags.isEmpty() ? List.<Mp4Box>of() : Mp4Box.within(tags.get(), "----")) {
            Matcher gapless = GAPLESS.matcher(tag.content().text(0, LONGEST_TAG_BYTES));
            if (gapless.find()) {
                long priming = Long.parseLong(gapless.group(1), 16);
                long length = Long.parseLong(gapless.group(2), 16);
                track.startAt(priming / ticksPerSecond);
                if (length > 0) {
                    track.endAt((priming + length) / ticksPerSecond);
                }
            }
        }
    }
}
