package dev.dualcam.develop.sensor;

/** Statistics that a few wild values do not move. */
final class Robust {
    /** The median of a normal variable's square, in variances. */
    private static final double MEDIAN_SQUARE = 0.455;

    private Robust() {}

    /** The variance of the first {@code count} values about zero; 0 if there are none. It spoils them. */
    static double variance(double[] values, int count) {
        for (int at = 0; at < count; at++) {
            values[at] *= values[at];
        }
        return count == 0 ? 0 : median(values, count) / MEDIAN_SQUARE;
    }

    /** Hoare's selection, which reorders the first {@code count} values and, unlike a sort, never allocates. */
    static double median(double[] values, int count) {
        int middle = count / 2;
        for (int low = 0, high = count - 1; low < high; ) {
            double pivot = values[middle];
            int left = low;
            int right = high;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (pivot < values[right]) {
                    right--;
                }
                if (left <= right) {
                    double swapped = values[left];
                    values[left++] = values[right];
                    values[right--] = swapped;
                }
            }
            low = right < middle ? left : low;
            high = middle < left ? right : high;
        }
        return values[middle];
    }
}
