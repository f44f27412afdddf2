package dev.dualcam.service.recover;

import dev.dualcam.common.CancelledException;
import dev.dualcam.common.Progress;
import dev.dualcam.media.StillFormat;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/** Finds the whole pictures in a dump, knowing nothing of how a camera lays its memory out. */
final class PictureFinder {
    /** What having the structure of a picture is worth, before any evidence for its exact place. */
    private static final double PICTURE_WEIGHT = 50;
    /** Cameras store entries one straight after another, so a start at another's end is likely right. */
    private static final double NEIGHBOUR_BONUS = 60;
    /** The camera's table counts for no more, since a camera may invent a place for a slot that it never used. */
    private static final double LISTED_BONUS = 60;

    /** The second follows pictures of one format on from those of another. */
    private static final int ROUNDS = 2;

    private final byte[] memory;
    private final BayerStructure structure;
    private final Map<Placement, Double> weights = new HashMap<>();
    private final Set<Placement> examined = new HashSet<>();

    private PictureFinder(byte[] memory) {
        this.memory = memory;
        this.structure = new BayerStructure(memory);
    }

    /**
     * Returns them in order of address.
     *
     * @param listed places that the camera's table still names; each is checked like any other
     * @param entryEnds where the entries that are not deleted end
     */
    static List<Placement> find(
            byte[] memory,
            Collection<StillFormat> formats,
            Set<Placement> listed,
            Set<Integer> entryEnds,
            Progress progress)
            throws CancelledException {
        PictureFinder finder = new PictureFinder(memory);
        Set<Integer> knownStarts = new HashSet<>(entryEnds);
        knownStarts.add(0);
        // A picture with little colour or contrast is placed better by the night shots before it than by itself.
        Set<Integer> likelyStarts = new HashSet<>(knownStarts);
        likelyStarts.addAll(DarkPictures.endsOfRuns(memory, formats, knownStarts));
        int searched = 0;
        for (int round = 0; round < ROUNDS; round++) {
            for (StillFormat format : formats) {
                progress.checkCancelled();
                finder.search(format, listed, likelyStarts, round == 0);
                progress.update((double) ++searched / (ROUNDS * formats.size()));
            }
        }

        return DarkPictures.addTo(finder.bestLayout(likelyStarts), memory, formats, listed, knownStarts);
    }

    private void search(StillFormat format, Set<Placement> listed, Set<Integer> knownStarts, boolean byBorders) {
        Borders borders = new Borders(structure, format, memory.length);
        Deque<Placement> toExamine = new ArrayDeque<>();
        if (byBorders) {
            borders.candidates().stream()
                    .filter(structure::holdsPicture)
                    .map(borders::refine)
                    .forEach(toExamine::addAll);
        }
        listed.stream().filter(place -> place.format() == format).forEach(toExamine::add);
        knownStarts.forEach(start -> toExamine.add(new Placement(start, format)));
        for (Placement other : weights.keySet()) {
            toExamine.addAll(neighbours(other, format));
        }
        while (!toExamine.isEmpty()) {
            Placement place = toExamine.remove();
            if (!examined.add(place) || !structure.holdsPicture(place)) {
                continue;
            }
            OptionalDouble evidence = borders.evidence(place);
            if (evidence.isPresent()) {
                weights.put(
                        place, PICTURE_WEIGHT + evidence.getAsDouble() + (listed.contains(place) ? LISTED_BONUS : 0));
                toExamine.addAll(neighbours(place, format));
            }
        }
    }

    private static List<Placement> neighbours(Placement place, StillFormat format) {
        return List.of(new Placement(place.end(), format), new Placement(place.start() - format.sizeBytes(), format));
    }

    /** Weighted interval scheduling: the heaviest set of places that do not overlap. */
    private List<Placement> bestLayout(Set<Integer> knownStarts) {
        List<Placement> places = weights.keySet().stream()
                .sorted(Comparator.comparingInt(Placement::end).thenComparing(Placement::format))
                .toList();
        double[] totals = new double[places.size()];
        int[] previous = new int[places.size()];
        int last = -1;
        for (int i = 0; i < places.size(); i++) {
            Placement place = places.get(i);
            previous[i] = -1;
            double before = knownStarts.contains(place.start()) ? NEIGHBOUR_BONUS : 0;
            double anchor = before;
            for (int j = 0; j < i && places.get(j).end() <= place.start(); j++) {
                double through = totals[j] + (places.get(j).end() == place.start() ? NEIGHBOUR_BONUS : anchor);
                if (through > before) {
                    before = through;
                    previous[i] = j;
                }
            }
            totals[i] = before + weights.getOrDefault(place, 0.0);
            last = last < 0 || totals[i] > totals[last] ? i : last;
        }
        Deque<Placement> layout = new ArrayDeque<>();
        for (int i = last; i >= 0; i = previous[i]) {
            layout.addFirst(places.get(i));
        }
        return List.copyOf(layout);
    }
}
