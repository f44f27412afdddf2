package dev.dualcam.format.video;

import dev.dualcam.media.Picture;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses the palette for a picture. The group of colours with the most squared error is cut in two at its mean, again
 * and again; then a few rounds of k-means settle the groups' centres.
 */
final class Quantizer {
    private static final int ROUNDS = 3;

    /** The sum of some pixels. */
    private static final class Mass {
        private final long[] sums = new long[3];
        private long count;

        void add(int pixel) {
            sums[0] += Picture.red(pixel);
            sums[1] += Picture.green(pixel);
            sums[2] += Picture.blue(pixel);
            count++;
        }

        void add(Mass other) {
            Arrays.setAll(sums, channel -> sums[channel] + other.sums[channel]);
            count += other.count;
        }

        double mean(int channel) {
            return (double) sums[channel] / count;
        }

        int code(int channel) {
            return (int) Math.round(mean(channel));
        }

        int colour() {
            return Picture.pack(code(0), code(1), code(2));
        }
    }

    /** Similar colours, with the channel along which they spread most, and their squared error along it. */
    private record Group(List<Mass> members, Mass total, int channel, double error) {
        static Group of(List<Mass> members) {
            Mass total = new Mass();
            members.forEach(total::add);
            Group widest = new Group(members, total, 0, 0);
            for (int channel = 0; channel < 3; channel++) {
                double error = 0;
                for (Mass member : members) {
                    double off = member.mean(channel) - total.mean(channel);
                    error += member.count * off * off;
                }
                if (error > widest.error()) {
                    widest = new Group(members, total, channel, error);
                }
            }
            return widest;
        }

        List<Group> halves() {
            return members.stream()
                    .collect(Collectors.partitioningBy(member -> member.mean(channel) < total.mean(channel)))
                    .values()
                    .stream()
                    .map(Group::of)
                    .toList();
        }
    }

    private Quantizer() {}

    static Palette paletteFor(Picture picture) {
        List<Mass> histogram = histogram(picture);
        PriorityQueue<Group> groups =
                new PriorityQueue<>(Comparator.comparingDouble(Group::error).reversed());
        groups.add(Group.of(histogram));
        while (groups.size() < Palette.MOST_COLOURS && groups.element().error() > 0) {
            groups.addAll(groups.remove().halves());
        }
        Palette palette = centresOf(groups.stream().map(Group::total).toList());
        for (int round = 0; round < ROUNDS; round++) {
            List<Mass> clusters =
                    Stream.generate(Mass::new).limit(Palette.MOST_COLOURS).toList();
            for (Mass cell : histogram) {
                clusters.get(palette.indexOf(cell.code(0), cell.code(1), cell.code(2)))
                        .add(cell);
            }
            palette = centresOf(clusters);
        }
        return palette;
    }

    private static List<Mass> histogram(Picture picture) {
        Map<Integer, Mass> cells = new HashMap<>();
        for (int pixel : picture.pixels()) {
            int cell = Palette.cell(Picture.red(pixel), Picture.green(pixel), Picture.blue(pixel));
            cells.computeIfAbsent(cell, unseen -> new Mass()).add(pixel);
        }
        return List.copyOf(cells.values());
    }

    private static Palette centresOf(List<Mass> clusters) {
        return new Palette(clusters.stream()
                .filter(cluster -> cluster.count > 0)
                .mapToInt(Mass::colour)
                .toArray());
    }
}
