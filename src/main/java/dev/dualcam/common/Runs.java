package dev.dualcam.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;

/** Splits a list into runs of neighbours that belong together. */
public final class Runs {
    private Runs() {}

    /** {@code continues} is given an element and the one before it. */
    public static <T> List<List<T>> of(List<T> elements, BiPredicate<T, T> continues) {
        List<List<T>> runs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= elements.size(); i++) {
            if (i == elements.size() || !continues.test(elements.get(i), elements.get(i - 1))) {
                runs.add(elements.subList(start, i));
                start = i;
            }
        }
        return runs;
    }
}
