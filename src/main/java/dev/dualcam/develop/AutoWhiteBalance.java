package dev.dualcam.develop;

import dev.dualcam.develop.plane.Bayer;
import dev.dualcam.develop.sensor.Survey;
import java.util.Arrays;

/**
 * Finds the colour of the light from the cells that could plausibly be grey. Bright cells count for more, and a colour
 * counts little more for covering much of the picture. Colours far from any real lamp count for nothing, so a lawn or a
 * red wall stays as it is. Allocates nothing after it is built.
 *
 * <p>Colours are placed by two logarithmic coordinates: warmth, along which lamps differ, and greenness, across it.
 */
final class AutoWhiteBalance {
    private static final int BINS = 40;
    private static final double BIN_WIDTH = 0.08;
    /** A guess at what a typical sensor sees under typical light, and how widely that varies. */
    private static final double USUAL_WARMTH = 0.08;

    private static final double USUAL_GREENNESS = 0.2;
    private static final double WARMTH_SPREAD = 0.34;
    private static final double GREENNESS_SPREAD = 0.36;
    /** How far from the estimate a colour may be and still refine it. */
    private static final double GREY_SPREAD = 0.22;
    /** The vote of the usual light, as a share of all votes: it decides where nothing could be grey. */
    private static final double USUAL_VOTE = 0.02;

    /** The spread of colours in an ordinary, varied picture. */
    private static final double VARIED_SPREAD = 0.38;

    private static final double LEAST_LATITUDE = 0.55;
    private static final float DARKEST_SIGNAL = 3;
    private static final int ROUNDS = 3;

    private final Survey survey;
    private final double[] votes = new double[BINS * BINS];
    private final double[] warmths = new double[votes.length];
    private final double[] greennesses = new double[votes.length];
    private final int[] counts = new int[votes.length];

    AutoWhiteBalance(Survey survey) {
        this.survey = survey;
    }

    void balance(Grade grade) {
        double allVotes = collectVotes(grade.blackCode);
        double warmth = USUAL_WARMTH;
        double greenness = USUAL_GREENNESS;
        for (int round = 0; round < ROUNDS; round++) {
            double total = USUAL_VOTE * allVotes + Double.MIN_NORMAL;
            double warmthSum = total * USUAL_WARMTH;
            double greennessSum = total * USUAL_GREENNESS;
            for (int bin = 0; bin < votes.length; bin++) {
                if (counts[bin] > 0) {
                    double distance = distanceSquared(bin, warmth, greenness) / (GREY_SPREAD * GREY_SPREAD);
                    double weight = votes[bin] / (round == 0 ? 1 : 1 + distance);
                    warmthSum += weight * warmths[bin];
                    greennessSum += weight * greennesses[bin];
                    total += weight;
                }
            }
            warmth = warmthSum / total;
            greenness = greennessSum / total;
        }
        grade.redGain = (float) Math.exp(greenness - warmth);
        grade.blueGain = (float) Math.exp(greenness + warmth);
    }

    /** Returns the sum of the votes before they were weighted by plausibility. */
    private double collectVotes(float blackCode) {
        Arrays.fill(votes, 0);
        Arrays.fill(warmths, 0);
        Arrays.fill(greennesses, 0);
        Arrays.fill(counts, 0);
        for (int cell = 0; cell < survey.cells(); cell++) {
            addCell(cell, blackCode);
        }
        for (int bin = 0; bin < votes.length; bin++) {
            if (counts[bin] > 0) {
                warmths[bin] /= votes[bin];
                greennesses[bin] /= votes[bin];
            }
        }
        double allVotes = 0;
        double latitude = latitude();
        for (int bin = 0; bin < votes.length; bin++) {
            if (counts[bin] > 0) {

                double vote = votes[bin] / Math.sqrt(counts[bin]);
                double along = (warmths[bin] - USUAL_WARMTH) / WARMTH_SPREAD;
                double across = (greennesses[bin] - USUAL_GREENNESS) / GREENNESS_SPREAD;
                double unusual = (along * along + across * across) / (2 * latitude * latitude);
                allVotes += vote;
                votes[bin] = vote * Math.exp(-unusual * (1 + unusual / 2));
            }
        }
        return allVotes;
    }

    /** The fewer colours a picture has, the less it says about the light, and the nearer the usual that must be. */
    private double latitude() {
        double cells = Double.MIN_NORMAL;
        double warmth = 0;
        double greenness = 0;
        for (int bin = 0; bin < votes.length; bin++) {
            cells += counts[bin];
            warmth += counts[bin] * warmths[bin];
            greenness += counts[bin] * greennesses[bin];
        }
        double variance = 0;
        for (int bin = 0; bin < votes.length; bin++) {
            if (counts[bin] > 0) {
                variance += counts[bin] / cells * distanceSquared(bin, warmth / cells, greenness / cells);
            }
        }
        return Math.max(LEAST_LATITUDE, Math.min(1, Math.sqrt(variance) / VARIED_SPREAD));
    }

    private double distanceSquared(int bin, double warmth, double greenness) {
        double along = warmths[bin] - warmth;
        double across = greennesses[bin] - greenness;
        return along * along + across * across;
    }

    private void addCell(int cell, float blackCode) {
        float red = Math.max(0.5f, survey.mean(cell, Bayer.RED) - blackCode);
        float green = Math.max(0.5f, survey.mean(cell, Bayer.GREEN) - blackCode);
        float blue = Math.max(0.5f, survey.mean(cell, Bayer.BLUE) - blackCode);
        if (survey.clipped(cell) || red + green + blue < 3 * DARKEST_SIGNAL) {
            return;
        }
        double logRed = Math.log(red / green);
        double logBlue = Math.log(blue / green);
        double warmth = (logRed - logBlue) / 2;
        double greenness = -(logRed + logBlue) / 2;
        double vote = (double) green * (red + blue);
        int bin = bin(warmth) * BINS + bin(greenness);
        votes[bin] += vote;
        warmths[bin] += vote * warmth;
        greennesses[bin] += vote * greenness;
        counts[bin]++;
    }

    private static int bin(double coordinate) {
        return Math.max(0, Math.min(BINS - 1, (int) (coordinate / BIN_WIDTH + BINS / 2.0)));
    }
}
