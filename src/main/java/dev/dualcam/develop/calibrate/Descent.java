package dev.dualcam.develop.calibrate;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The pattern search of Hooke and Jeeves (1961). It needs no derivatives, and suits a few parameters of one scale. */
final class Descent {
    private static final int MOST_ROUNDS = 400;

    private final ToDoubleFunction<double[]> cost;
    private double[] best;
    private double least;

    private Descent(ToDoubleFunction<double[]> cost, double[] start) {
        this.cost = cost;
        best = start;
        least = cost.applyAsDouble(start);
    }

    /** Finds the minimum nearest to the start. A cost that is infinite or NaN marks a place as out of bounds. */
    static double[] minimise(ToDoubleFunction<double[]> cost, double[] start, double firstStep, double finestStep) {
        Descent descent = new Descent(cost, start);
        double step = firstStep;
        for (int round = 0; round < MOST_ROUNDS && step >= finestStep; round++) {
            if (!descent.explore(step)) {
                step /= 2;
            }
        }
        return descent.best;
    }

    /** Tries a step along each axis, and then the sum of those that helped once more. */
    private boolean explore(double step) {
        double[] from = best;
        boolean moved = false;
        for (int axis = 0; axis < from.length; axis++) {
            moved |= accept(along(axis, step)) || accept(along(axis, -step));
        }
        if (moved) {
            double[] onward = new double[from.length];
            Arrays.setAll(onward, axis -> 2 * best[axis] - from[axis]);
            accept(onward);
        }
        return moved;
    }

    private double[] along(int axis, double step) {
        double[] place = best.clone();
        place[axis] += step;
        return place;
    }

    private boolean accept(double[] place) {
        double found = cost.applyAsDouble(place);
        boolean better = found < least;
        if (better) {
            best = place;
            least = found;
        }
        return better;
    }
}
