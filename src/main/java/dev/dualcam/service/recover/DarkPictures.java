package dev.dualcam.service.recover;

import dev.dualcam.media.StillFormat;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Finds night shots, which have too little structure to be placed by it. Their bytes lie just above the sensor's black,
 * as those of no sound and no unused memory do, and their places follow from the camera's table or their neighbours.
 */
final class DarkPictures {
    /** Black is near 16. */
    private static final int LOWEST_DARK_CODE = 4;

    private static final int HIGHEST_DARK_CODE = 48;
    private static final int BANDS = 12;

    /** The rest of a band may be stars, lamps or the moon. */
    private static final double LEAST_DARK_SHARE = 0.7;

    /** A sensor's noise changes more bytes than this, and memory that was filled with one value changes none. */
    private static final double LEAST_CHANGING_SHARE = 0.1;

    /** Short enough to tell the end of a full-size picture from that of four quarter-size ones, 16 bytes on. */
    private static final int EDGE_BYTES = 8;

    /** Long enough that a star is not taken for the end of the darkness. */
    private static final int BEYOND_BYTES = 256;

    private final byte[] memory;
    private final List<Placement> found;

    private DarkPictures(byte[] memory, List<Placement> found) {
        this.memory = memory;
        this.found = new ArrayList<>(found);
    }

    /** Returns {@code clear} and the dark pictures around them, in order of address. */
    static List<Placement> addTo(
            List<Placement> clear,
            byte[] memory,
            Collection<StillFormat> formats,
            Set<Placement> listed,
            Set<Integer> knownStarts) {
        DarkPictures search = new DarkPictures(memory, clear);
        for (Placement place : inOrder(listed)) {
            if (search.isDarkAndFree(place)) {
                search.found.add(place);
            }
        }
        Set<Integer> starts = new TreeSet<>(knownStarts);
        search.found.forEach(place -> starts.add(place.end()));
        for (StillFormat format : formats) {
            starts.forEach(start -> search.follow(new Placement(start, format), format.sizeBytes()));
        }
        for (StillFormat format : formats) {
            for (Placement next : inOrder(search.found)) {
                search.follow(new Placement(next.start() - format.sizeBytes(), format), -format.sizeBytes());
            }
        }
        return inOrder(search.found);
    }

    /** Where each dark picture would end, if a run of them began at one of these starts. */
    static Set<Integer> endsOfRuns(byte[] memory, Collection<StillFormat> formats, Set<Integer> starts) {
        DarkPictures search = new DarkPictures(memory, List.of());
        Set<Integer> ends = new TreeSet<>();
        for (StillFormat format : formats) {
            for (int start : starts) {
                for (Placement place = new Placement(start, format);
                        search.isDarkAndFree(place);
                        place = new Placement(place.end(), format)) {
                    ends.add(place.end());
                }
            }
        }
        return ends;
    }

    private static List<Placement> inOrder(Collection<Placement> places) {
        return places.stream()
                .sorted(Comparator.comparingInt(Placement::start).thenComparing(Placement::format))
                .toList();
    }

    /** Takes a run of one format, forwards or backwards, only if it ends just where the darkness or the free space does. */
    private void follow(Placement first, int stepBytes) {
        List<Placement> run = new ArrayList<>();
        if (!isDark(stepBytes > 0 ? first.start() : first.pixelsEnd() - EDGE_BYTES, EDGE_BYTES)) {
            return;
        }
        for (Placement place = first;
                isDarkAndFree(place);
                place = new Placement(place.start() + stepBytes, place.format())) {
            run.add(place);
            if (stepBytes > 0 ? endsRun(place) : startsRun(place)) {
                found.addAll(run);
                return;
            }
        }
    }

    private boolean endsRun(Placement place) {
        return found.stream().anyMatch(other -> other.start() == place.end())
                || (isDark(place.pixelsEnd() - EDGE_BYTES, EDGE_BYTES)
                        && !isDark(place.end(), EDGE_BYTES)
                        && !isDark(place.end(), BEYOND_BYTES));
    }

    private boolean startsRun(Placement place) {
        return isDark(place.start(), EDGE_BYTES)
                && !isDark(place.start() - EDGE_BYTES, EDGE_BYTES)
                && !isDark(place.start() - BEYOND_BYTES, BEYOND_BYTES);
    }

    private boolean isDark(int from, int length) {
        return from >= 0 && from + length <= memory.length && share(from, length, this::isDarkCode) > LEAST_DARK_SHARE;
    }

    private boolean isDarkAndFree(Placement place) {
        int bandBytes = (place.pixelsEnd() - place.start()) / BANDS;
        return place.fitsIn(memory.length)
                && found.stream().noneMatch(other -> other.start() < place.end() && place.start() < other.end())
                && IntStream.range(0, BANDS).allMatch(band -> isDarkBand(place.start() + band * bandBytes, bandBytes));
    }

    private boolean isDarkBand(int from, int length) {
        return isDark(from, length)
                && share(from, length - 1, at -> memory[at] != memory[at + 1]) > LEAST_CHANGING_SHARE;
    }

    private boolean isDarkCode(int at) {
        int code = memory[at] & 0xFF;
        return code >= LOWEST_DARK_CODE && code <= HIGHEST_DARK_CODE;
    }

    private static double share(int from, int length, IntPredicate test) {
        return (double) IntStream.range(from, from + length).filter(test).count() / length;
    }
}
